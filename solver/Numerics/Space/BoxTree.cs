namespace SurfaceModes;

/// <summary>A cluster of items that lie near each other, with its two halves unless it is a leaf.</summary>
/// <param name="First">The place of its first item in the tree's order. The others follow.</param>
internal sealed record BoxTree(int First, int Count, Box Box, BoxTree[] Halves)
{
    public bool IsLeaf => Halves.Length == 0;

    public IEnumerable<int> Places => Enumerable.Range(First, Count);

    /// <param name="groups">Each item's group, rising. The groups stay together, and in their order.</param>
    /// <returns>The tree, and the item at each place.</returns>
    public static (BoxTree Root, int[] Order) Of(Box[] boxes, int leafSize, int[]? groups = null)
    {
        int[] order = [.. Enumerable.Range(0, boxes.Length)];
        BoxTree Build(int first, int count)
        {
            var box = Box.Around(order[first..(first + count)].Select(item => boxes[item]));
            if (count <= leafSize)
                return new(first, count, box, []);

            bool isMixed = groups is not null && groups[first] != groups[first + count - 1];
            int lower = isMixed ? BetweenGroups(groups.AsSpan(first, count)) : Halve(order.AsSpan(first, count), boxes);
            return new(first, count, box, [Build(first, lower), Build(first + lower, count - lower)]);
        }

        return (Build(0, boxes.Length), order);
    }

    /// <summary>Visits the places in every leaf whose box passes a test. The test may tighten as it goes.</summary>
    public void Visit(Func<Box, bool> matters, Action<int> visit, Vector3D nearestFirst = default)
    {
        if (!matters(Box))
            return;

        if (IsLeaf)
        {
            for (int place = First; place < First + Count; place++)
                visit(place);
            return;
        }

        int nearer = Halves[0].Box.DistanceTo(nearestFirst) <= Halves[1].Box.DistanceTo(nearestFirst) ? 0 : 1;
        Halves[nearer].Visit(matters, visit, nearestFirst);
        Halves[1 - nearer].Visit(matters, visit, nearestFirst);
    }

    private static int BetweenGroups(ReadOnlySpan<int> groups)
    {
        int middle = groups[groups.Length / 2];
        return middle == groups[0] ? groups.LastIndexOf(middle) + 1 : groups.IndexOf(middle);
    }

    // Sorts the items along their longest extent, and counts those below its middle.
    private static int Halve(Span<int> items, Box[] boxes)
    {
        int[] all = items.ToArray();
        var (low, high) = Box.Around(all.Select(item => boxes[item].Centre));
        int axis = Enumerable.Range(0, 3).MaxBy(each => high[each] - low[each]);
        all.OrderBy(item => boxes[item].Centre[axis]).ToArray().CopyTo(items);
        int below = all.Count(item => boxes[item].Centre[axis] < (low[axis] + high[axis]) / 2);
        return below > 0 ? below : all.Length / 2;
    }
}
