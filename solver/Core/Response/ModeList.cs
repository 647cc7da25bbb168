namespace SurfaceModes;

/// <summary>Turns poles into modes with strengths and axes.</summary>
internal static class ModeList
{
    // Poles this close share a level. Inside one, the eigenvectors are an accident of round-off.
    private const double SameLevel = 1e-10;

    private const double Dark = 1e-13;

    /// <summary>The modes, in falling order of strength.</summary>
    public static Mode[] Of(IEnumerable<Pole> poles, double volume)
    {
        var modes = Levels(poles).SelectMany(level => ModesOf(level, volume));
        return [.. modes.OrderByDescending(mode => mode.Strength).ThenBy(mode => mode.Permittivity)];
    }

    // Each level has its brightest pole first.
    private static IEnumerable<Pole[]> Levels(IEnumerable<Pole> poles)
    {
        Pole[] sorted = [.. poles.OrderBy(pole => pole.Depolarization.Real)];
        double GapBefore(int i) => sorted[i].Depolarization.Real - sorted[i - 1].Depolarization.Real;
        int first = 0;
        for (int end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && GapBefore(end) < SameLevel)
                continue;
            yield return [.. sorted[first..end].OrderByDescending(pole => pole.Trace)];
            first = end;
        }
    }

    private static IEnumerable<Mode> ModesOf(Pole[] level, double volume)
    {
        var dipoles = Dipoles(level, volume);
        foreach (var (copy, pole) in level.Index())
        {
            bool isBright = copy < dipoles.Length && Math.Abs(dipoles[copy].Strength) > Dark;
            var (strength, axis) = isBright ? dipoles[copy] : default;
            double imaginary = pole.Permittivity.Imaginary;
            yield return new(pole.Permittivity.Real, strength, Upright(axis))
            {
                ImaginaryPart = Math.Abs(imaginary) > SameLevel ? imaginary : 0,
            };
        }
    }

    // A level's summed residue does not depend on its eigenvectors. Its principal axes are the level's dipoles.
    private static (double Strength, Vector3D Axis)[] Dipoles(Pole[] level, double volume)
    {
        if (level.Sum(pole => pole.Magnitude) <= Dark * volume)
            return [];
        if (level is [var single])
            return [(single.Trace / volume, Vector3D.Of(i => single.Dipole[i].Real).Normalized())];

        var residue = Matrix3D.Of((i, j) => level.Sum(pole => (pole.Dipole[i] * pole.Drive[j]).Real) / volume);
        var axes = residue.PrincipalAxes().OrderByDescending(axis => Math.Abs(axis.Value)).ToArray();

        // A pair has no third axis. What an unsymmetric residue leaves there goes to the two, which keeps the trace.
        return level.Length > 2 ? axes : [.. axes.Take(2).Select(axis => (axis.Value + axes[2].Value / 2, axis.Axis))];
    }

    /// <summary>A dipole's axis, with its largest component positive.</summary>
    public static Vector3D Upright(Vector3D axis) =>
        axis.ToArray().MaxBy(Math.Abs) < 0 ? default(Vector3D) - axis : axis;
}
