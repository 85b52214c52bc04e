/** Stacks of frames: reads NumPy, TIFF and MATLAB files and slabs of HDF5 datasets, and keeps frames on disk. */
package org.spraycool.format.stack;
