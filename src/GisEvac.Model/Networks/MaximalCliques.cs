namespace GisEvac.Model.Networks;

/// <summary>Bron–Kerbosch with pivoting, for the small conflict graph of one junction.</summary>
internal static class MaximalCliques
{
    /// <summary>Every maximal clique of two or more vertices, each sorted.</summary>
    public static List<int[]> Of(IReadOnlyList<List<int>> neighbours)
    {
        var cliques = new List<int[]>();
        Grow([], [.. Enumerable.Range(0, neighbours.Count)], []);
        return cliques;

        void Grow(int[] clique, List<int> candidates, List<int> excluded)
        {
            if (candidates.Count == 0)
            {
                if (excluded.Count == 0 && clique.Length > 1)
                {
                    cliques.Add([.. clique.Order()]);
                }

                return;
            }

            var pivot = candidates.MaxBy(vertex => neighbours[vertex].Count);
            foreach (var vertex in candidates.FindAll(other => !neighbours[pivot].Contains(other)))
            {
                Grow([.. clique, vertex], candidates.FindAll(neighbours[vertex].Contains), excluded.FindAll(neighbours[vertex].Contains));
                candidates.Remove(vertex);
                excluded.Add(vertex);
            }
        }
    }
}
