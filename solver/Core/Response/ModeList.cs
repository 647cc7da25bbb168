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
        Pole[] sorted = [.. poles.OrderBy(pole => pole.Depolarization.Real)];
        var modes = new List<Mode>(sorted.Length);
        for (int first = 0, end; first < sorted.Length; first = end)
        {
            end = first + 1;
            while (end < sorted.Length && sorted[end].Depolarization.Real - sorted[end - 1].Depolarization.Real < SameLevel)
                end++;
            Pole[] level = [.. sorted[first..end].OrderByDescending(pole => pole.Trace)];
            var dipoles = Dipoles(level, volume);
            for (int copy = 0; copy < level.Length; copy++)
            {
                var (strength, axis) = copy < dipoles.Length && Math.Abs(dipoles[copy].Strength) > Dark ? dipoles[copy] : default;
                Complex permittivity = level[copy].Permittivity;
                modes.Add(new(permittivity.Real, strength, Upright(axis))
                {
                    ImaginaryPart = Math.Abs(permittivity.Imaginary) > SameLevel ? permittivity.Imaginary : 0,
                });
            }
        }

        return [.. modes.OrderByDescending(mode => mode.Strength).ThenBy(mode => mode.Permittivity)];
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

    private static Vector3D Upright(Vector3D axis) => axis.ToArray().MaxBy(Math.Abs) < 0 ? default(Vector3D) - axis : axis;
}
