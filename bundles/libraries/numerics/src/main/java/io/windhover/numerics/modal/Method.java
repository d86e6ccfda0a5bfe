package io.windhover.numerics.modal;

import java.util.List;

/** How models of rising order are fitted to a recording. */
public enum Method {
  /** Covariance-driven stochastic subspace identification. */
  SUBSPACE,
  /** Vector autoregression by least squares. */
  AUTOREGRESSIVE;

  /** The poles of each order. */
  List<List<Pole>> poles(Band band) {
    return this == SUBSPACE ? Subspace.poles(band) : Autoregressive.poles(band);
  }
}
