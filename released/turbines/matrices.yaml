# A structure that is described by its matrices.
measurements:
  frame:
    channels: [{name: lower, unit: m/s2, dof: 1}, {name: upper, unit: m/s2, dof: 2}]

structure:
  substructures: [{name: Frame, stiffness: matrix.mtx, mass: matrix.mtx}]
