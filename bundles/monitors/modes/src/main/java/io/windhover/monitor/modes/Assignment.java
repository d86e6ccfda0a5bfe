package io.windhover.monitor.modes;

import java.util.Arrays;

/** The assignment problem, by the Hungarian method with shortest augmenting paths. */
final class Assignment {
  private final double[][] costs;
  private final int columns;
  private final double[] rowPrices;
  private final double[] columnPrices;

  /** The row that holds each column, or -1. One extra column holds the row being placed. */
  private final int[] holders;

  private Assignment(double[][] costs) {
    this.costs = costs;
    columns = costs.length == 0 ? 0 : costs[0].length;
    rowPrices = new double[costs.length];
    columnPrices = new double[columns + 1];
    holders = new int[columns + 1];
    Arrays.fill(holders, -1);
  }

  /** A column of its own for each row, at the least total of these finite costs. */
  static int[] cheapest(double[][] costs) {
    Assignment assignment = new Assignment(costs);
    for (int row = 0; row < costs.length; row++) {
      assignment.place(row);
    }
    int[] chosen = new int[costs.length];
    for (int column = 0; column < assignment.columns; column++) {
      if (assignment.holders[column] >= 0) {
        chosen[assignment.holders[column]] = column;
      }
    }
    return chosen;
  }

  private void place(int newRow) {
    double[] slack = new double[columns + 1];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    int[] cameFrom = new int[columns + 1];
    boolean[] visited = new boolean[columns + 1];
    int at = columns;
    holders[at] = newRow;
    while (holders[at] >= 0) {
      visited[at] = true;
      int row = holders[at];
      int next = columns;
      for (int column = 0; column < columns; column++) {
        double reduced = costs[row][column] - rowPrices[row] - columnPrices[column];
        if (!visited[column] && reduced < slack[column]) {
          slack[column] = reduced;
          cameFrom[column] = at;
        }
        if (!visited[column] && slack[column] < slack[next]) {
          next = column;
        }
      }
      reprice(slack[next], visited, slack);
      at = next;
    }
    for (; at != columns; at = cameFrom[at]) {
      holders[at] = holders[cameFrom[at]];
    }
  }

  private void reprice(double step, boolean[] visited, double[] slack) {
    for (int column = 0; column <= columns; column++) {
      if (visited[column]) {
        rowPrices[holders[column]] += step;
        columnPrices[column] -= step;
      } else {
        slack[column] -= step;
      }
    }
  }
}
