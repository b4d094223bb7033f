// Reads "nodes edges root" and then "tail head cost" lines. Prints LEMON's least total and its processor seconds.
#include <lemon/min_cost_arborescence.h>
#include <lemon/smart_graph.h>

#include <ctime>
#include <iostream>

int main() {
  using Graph = lemon::SmartDigraph;
  using Costs = Graph::ArcMap<long long>;
  Graph graph;
  Costs costs(graph);

  int node_count, edge_count, root;
  std::cin >> node_count >> edge_count >> root;
  for (int node = 0; node < node_count; ++node) graph.addNode();
  for (int edge = 0; edge < edge_count; ++edge) {
    int tail, head;
    long long cost;
    std::cin >> tail >> head >> cost;
    costs.set(graph.addArc(graph.nodeFromId(tail), graph.nodeFromId(head)), cost);
  }

  const std::clock_t start = std::clock();
  lemon::MinCostArborescence<Graph, Costs> solver(graph, costs);
  solver.run(graph.nodeFromId(root));
  const long long total = solver.arborescenceCost();
  std::cout << total << ' ' << double(std::clock() - start) / CLOCKS_PER_SEC << '\n';
}
