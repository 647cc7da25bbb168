namespace SurfaceModes.Harness;

/// <summary>
/// How far a solved sphere is from being diagonal. On a sphere each spherical harmonic is a mode, so a source of one
/// degree l and order m excites that harmonic and no other.
/// </summary>
internal static class SphereDefects
{
    // A method that has no spherical harmonics is asked for the levels up to this.
    private const int HighestLevel = 5;

    // In radii: inside and outside, near the surface, and on no axis or mirror plane.
    private static readonly Vector3D[] Probes =
    [
        0.8 * Vector3D.FromAngles(0.5, 1),
        0.8 * Vector3D.FromAngles(2.2, 3.7),
        1.25 * Vector3D.FromAngles(1.3, 5.4),
        1.25 * Vector3D.FromAngles(2.7, 2.1),
    ];

    /// <summary>What each of the defects is of.</summary>
    public static IReadOnlyList<string> Titles { get; } =
    [
        "diagonal tensor: the Clausius-Mossotti polarizability times the unit tensor",
        "diagonal response: a uniform field excites the dipole and no other multipole",
        "diagonal operator: level l has eps = -(l+1)/l, 2l+1 times, and only l = 1 is bright",
    ];

    /// <summary>In the order of <see cref="Titles"/>.</summary>
    public static double[] Of(SphereSample sample, SolverMethod method, Solver solver)
    {
        var answer = solver(sample.Particle, new(method, sample.Degree));
        var exact = new Ellipsoid(sample.Radius * new Vector3D(1, 1, 1));
        int levels = method.Traits.UsesSphericalHarmonics ? sample.Degree : HighestLevel;
        return [OfTensor(sample, answer, exact), OfField(sample, answer, exact), OfLevels(answer.Modes(), levels)];
    }

    private static double OfTensor(SphereSample sample, Answer answer, Ellipsoid exact)
    {
        var expected = exact.Polarizability(sample.Permittivity);
        return (answer.Polarizability(sample.Permittivity) - expected).Norm / expected.Norm;
    }

    // Any other multipole would show in the field, which is uniform inside and a dipole's outside.
    private static double OfField(SphereSample sample, Answer answer, Ellipsoid exact)
    {
        double ErrorAt(Vector3D point)
        {
            var expected = exact.Field(sample.Permittivity, sample.Field, point);
            var found = answer.Field(sample.Permittivity, sample.Field, point);
            return (found - expected).Length / Math.Max(1, expected.Length);
        }

        return Quantity.Largest(Probes.Select(probe => ErrorAt(sample.Radius * probe)));
    }

    // By rising ε the modes come level by level. The one after the last level shows that this has no copy too many.
    private static double OfLevels(IReadOnlyList<Mode> modes, int levels)
    {
        int count = levels * (levels + 2);
        if (modes.Count < count)
            return double.NaN;

        static double DefectOf(Mode mode, int index)
        {
            int level = (int)Math.Sqrt(index + 1);
            double ofPlace = Math.Abs(mode.Permittivity + (level + 1.0) / level);
            double ofStrength = Math.Abs(mode.Strength - (level == 1 ? 1 : 0));
            return Math.Max(ofPlace, ofStrength);
        }

        return Quantity.Largest(modes.OrderBy(mode => mode.Permittivity).Take(count + 1).Select(DefectOf));
    }
}
