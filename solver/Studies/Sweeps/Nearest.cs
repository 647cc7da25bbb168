namespace SurfaceModes.Studies;

/// <summary>Follows the things of one list into the next.</summary>
internal static class Nearest
{
    /// <summary>For each of the first, its partner among the second. The nearest pairs are taken first.</summary>
    public static int?[] Pairs(int first, int second, Func<int, int, double> distance, double furthest)
    {
        var pairs =
            from a in Enumerable.Range(0, first)
            from b in Enumerable.Range(0, second)
            let apart = distance(a, b)
            where apart < furthest
            orderby apart
            select (a, b);
        var partners = new int?[first];
        HashSet<int> taken = [];
        foreach (var (a, b) in pairs)
        {
            if (partners[a] is null && taken.Add(b))
                partners[a] = b;
        }

        return partners;
    }

    /// <summary>A number for each thing of each list, which stays the same along the links.</summary>
    /// <param name="counts">Of each list.</param>
    /// <param name="links">From each list but the last into the next.</param>
    public static int[][] Branches(int[] counts, int?[][] links)
    {
        int next = 0;
        int[][] branches = new int[counts.Length][];
        for (int list = 0; list < counts.Length; list++)
        {
            branches[list] = new int[counts[list]];
            for (int k = 0; k < counts[list]; k++)
            {
                int before = list == 0 ? -1 : Array.IndexOf(links[list - 1], k);
                branches[list][k] = before < 0 ? next++ : branches[list - 1][before];
            }
        }

        return branches;
    }
}
