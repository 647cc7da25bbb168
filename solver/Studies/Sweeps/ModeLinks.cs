namespace SurfaceModes.Studies;

/// <summary>
/// Which mode of one shape becomes which of a similar one. Each goes to the nearest in its place, its strength and its
/// dipole. Where that is in doubt, the shape between the two decides. The constants are empirical.
/// </summary>
/// <param name="modesAt">
/// Those of the shape at any place in the sweep, the brightest first. Null if it has none.
/// </param>
internal sealed class ModeLinks(Func<double, Mode[]?> modesAt)
{
    /// <summary>Fainter modes are not followed.</summary>
    public const double Faintest = ResonanceErrors.Faintest;

    // Each of these counts as a distance of 1: this change in ln L, a factor of e in strength, a right angle.
    private const double UnitOfPlace = 0.05;
    private const double Furthest = 8;

    // A step is sure if the next candidate is this many times further, and the strength changes by under this factor.
    private const double Clearer = 3;
    private const double MostGrowth = 1.3;

    // Modes with one dipole do not cross. So this much of their strength may move past a mode, as a share of its own.
    private const double MostPassing = 0.05;

    // Only modes with this share of the third brightest's strength are worth another shape.
    private const double Minor = 0.3;
    private const double SameLevel = 1e-6;

    /// <summary>For each mode of the first, its place among those of the second, if it is there.</summary>
    /// <param name="halvings">How often the step may be halved.</param>
    public int?[] Between((double Place, Mode[] Modes) from, (double Place, Mode[] Modes) to, int halvings)
    {
        double Distance(int a, int b) => DistanceOf(from.Modes[a], to.Modes[b], from.Modes, to.Modes);
        var links = Nearest.Pairs(from.Modes.Length, to.Modes.Length, Distance, Furthest);
        double least = Minor * from.Modes.Take(3).Select(mode => mode.Strength).LastOrDefault();
        bool isSure = from
            .Modes.Zip(links)
            .All(each =>
                each.First.Strength < least
                || (each.Second is { } next && IsSure(each.First, to.Modes[next], from.Modes, to.Modes))
            );

        double middle = (from.Place + to.Place) / 2;
        if (isSure || halvings == 0 || modesAt(middle) is not { } between)
            return links;

        var second = Between((middle, between), to, halvings - 1);
        return Array.ConvertAll(Between(from, (middle, between), halvings - 1), link =>
            link is { } k ? second[k] : null
        );
    }

    private static bool ShareALevel(Mode one, Mode other) =>
        Math.Abs(one.Permittivity / other.Permittivity - 1) < SameLevel;

    // The dipoles of a degenerate level have no directions of their own, so another is held against all of them.
    private static double Overlap(Mode mode, Mode[] ofItsShape, Vector3D axis) =>
        ofItsShape.Where(copy => ShareALevel(copy, mode)).Sum(copy => Math.Pow(copy.Axis.Dot(axis), 2));

    private static double DistanceOf(Mode before, Mode after, Mode[] allBefore, Mode[] allAfter)
    {
        double overlap = Math.Max(Overlap(before, allBefore, after.Axis), Overlap(after, allAfter, before.Axis));

        // Among the copies of a level, each keeps its own direction where it can.
        double tieBreak = 1e-3 * (1 - Math.Abs(before.Axis.Dot(after.Axis)));
        double shift = Math.Abs(Math.Log((1 - before.Permittivity) / (1 - after.Permittivity))) / UnitOfPlace;
        return shift
            + Math.Abs(Math.Log(after.Strength / before.Strength))
            + Furthest * (1 - Math.Min(1, overlap))
            + tieBreak;
    }

    private static bool IsSure(Mode before, Mode after, Mode[] allBefore, Mode[] allAfter)
    {
        double StrengthBelow(Mode mode, Mode[] all) =>
            all.Where(other => other.Permittivity < mode.Permittivity && !ShareALevel(other, mode))
                .Sum(other => other.Strength * Math.Pow(other.Axis.Dot(mode.Axis), 2));

        // Any way of splitting a level is right.
        int copies = allBefore.Count(other => ShareALevel(other, before));
        var distances = allAfter
            .Where(other => !ShareALevel(other, after))
            .Select(other => DistanceOf(before, other, allBefore, allAfter));
        double toRival = distances
            .Order()
            .Skip(copies - allAfter.Count(other => ShareALevel(other, after)))
            .Append(double.PositiveInfinity)
            .First();
        return toRival > Clearer * DistanceOf(before, after, allBefore, allAfter)
            && Math.Abs(Math.Log(after.Strength / before.Strength)) < Math.Log(MostGrowth)
            && Math.Abs(StrengthBelow(after, allAfter) - StrengthBelow(before, allBefore))
                < MostPassing * before.Strength;
    }
}
