using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The real or the imaginary part of Φ₀ = K₀(qρ)·e^(iqz), times a factor. ρ is the distance from a path.
/// </summary>
/// <param name="Origin">The point of the path, which runs along z, that z is measured from.</param>
/// <param name="Wavenumber">q.</param>
internal sealed record ElectronWave(Vector3D Origin, double Wavenumber, bool IsSine, double Factor = 1) : ISource
{
    public Vector3D? Place => Origin;

    public double Potential(Vector3D point) => At(point).Potential;

    public Vector3D Field(Vector3D point) => At(point).Field;

    public double DistanceFrom(Vector3D point) => double.Hypot(point.X - Origin.X, point.Y - Origin.Y);

    [MethodImpl(Simd.Hot)]
    public (double Potential, Vector3D Field) At(Vector3D point)
    {
        var chord = point - Origin;
        double distance = Math.Sqrt(chord.X * chord.X + chord.Y * chord.Y);
        var (k0, k1) = ModifiedBessel.SecondKind(Wavenumber * distance);
        double across = Factor * k0;
        double decay = Factor * Wavenumber * k1;
        var (sin, cos) = Math.SinCos(Wavenumber * chord.Z);
        var (wave, slope) = IsSine ? (sin, cos) : (cos, -sin);
        double outward = decay * wave / distance;
        return (across * wave, new(outward * chord.X, outward * chord.Y, -Wavenumber * across * slope));
    }
}

/// <summary>
/// An electron that passes along z, as two sources. Its reaction −∮ σ Φ̄₀ dS is the sum of theirs on themselves.
/// </summary>
internal static class Electron
{
    public const string Name = "electron";

    /// <summary>The most that q times the distance from the bodies may be. The loss falls as e to twice that.</summary>
    public const double MostDecay = 100;

    /// <summary>
    /// The most that q times the bodies' extent may be: the phase by which the field turns over them.
    /// </summary>
    public const double MostPhase = 20;

    /// <summary>The cosine and the sine, for a path through a point of the xy-plane.</summary>
    public static ElectronWave[] WavesOf(double x, double y, double wavenumber, Arrangement bodies)
    {
        var origin = new Vector3D(x, y, bodies.Centre.Z);
        return [new(origin, wavenumber, IsSine: false), new(origin, wavenumber, IsSine: true)];
    }

    /// <exception cref="ArgumentException">The path is not clear.</exception>
    public static SourceSet SourcesOf(double x, double y, double wavenumber, Arrangement bodies)
    {
        var waves = WavesOf(x, y, wavenumber, bodies);
        RequireClear(waves[0], bodies);
        return new(Name, waves);
    }

    /// <summary>One path, with a q for each row.</summary>
    /// <exception cref="ArgumentException">The path is not clear.</exception>
    public static SourceSet AlongSpectrum(double x, double y, double[] wavenumbers, Arrangement bodies)
    {
        var fastest = WavesOf(x, y, wavenumbers.Max(), bodies)[0];
        double nearest = RequireClear(fastest, bodies);
        double furthest = fastest.DistanceFrom(bodies.Centre) + 2 * bodies.Extent;
        var basis = new WavenumberBasis(wavenumbers, nearest, furthest, 2 * bodies.Extent);
        ISource[] sources =
        [
            .. from wavenumber in basis.Nodes
            from wave in WavesOf(x, y, wavenumber, bodies)
            select wave with
            {
                Factor = 1 / basis.SizeAt(wavenumber),
            },
        ];
        var interpolated = ByRow(sources, row => basis.WeightsAt(wavenumbers[row]));
        return interpolated with { FieldErrors = Array.ConvertAll(wavenumbers, basis.FieldErrorAt) };
    }

    /// <summary>One q, with a path for each row. The paths must be clear.</summary>
    public static SourceSet AlongPaths(
        IReadOnlyList<(double X, double Y)> paths,
        double wavenumber,
        Arrangement bodies
    ) =>
        ByRow([.. paths.SelectMany(path => WavesOf(path.X, path.Y, wavenumber, bodies))], row =>
            [.. paths.Select((_, path) => path == row ? 1.0 : 0)]
        );

    /// <exception cref="ArgumentException">No path at this q could be solved.</exception>
    public static void RequireSolvable(double wavenumber, double distance, Arrangement bodies)
    {
        Require.That(bodies.Substrate is null, Name, $"passes along z, and so through the substrate");
        Require.Positive(wavenumber, "q");
        Require.That(
            wavenumber * bodies.Extent <= MostPhase,
            Name,
            $"is too slow for bodies of this size: q·r is {wavenumber * bodies.Extent:G3}, and the limit is {MostPhase}"
        );
        Require.That(
            wavenumber * distance <= MostDecay,
            Name,
            $"is too far away to lose anything: q·d is {wavenumber * distance:G3}, and the limit is {MostDecay}"
        );
    }

    /// <returns>Its distance from the nearest body.</returns>
    private static double RequireClear(ElectronWave wave, Arrangement bodies)
    {
        RequireSolvable(wave.Wavenumber, wave.DistanceFrom(bodies.Centre), bodies);
        if (Clearance.TooNear(wave, bodies) is { } near)
        {
            string name = Clearance.NameOf(near, bodies);
            throw new RuleException(Name, $"passes through {name}, or within {Clearance.LimitInWords(near, bodies)}");
        }

        return bodies.Surfaces.Min(body => Clearance.Between(wave, body));
    }

    /// <param name="pairs">A cosine and a sine, again and again.</param>
    /// <param name="weightsOf">A row's weight of each pair.</param>
    private static SourceSet ByRow(ISource[] pairs, Func<int, double[]> weightsOf)
    {
        Complex[][] WeightsIn(Media media)
        {
            double[] weights = weightsOf(media.Row ?? throw new InvalidOperationException("It is in no row."));
            Complex[] Of(int part) => [.. pairs.Select((_, k) => (Complex)(k % 2 == part ? weights[k / 2] : 0))];
            return [Of(0), Of(1)];
        }

        return new(Name, pairs) { Weights = WeightsIn, ChangesByRow = true };
    }
}
