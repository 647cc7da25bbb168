namespace SurfaceModes.Harness;

/// <summary>Certifies the correction for retardation against Mie's series and a table of peaks from outside.</summary>
internal static class RetardationCases
{
    private const double Water = 1.333;

    // The table's quasi-static extinction has no scattering, so it is what we call absorption.
    private const string QuasiStaticName = "quasi-static absorption, k·Im α";

    // The table gives a tenth of a nanometre, from a grid that may be as coarse. Its D for rods is good to 0.3%,
    // which is 0.1 nm of the larger rod's shift.
    private const double MarginNm = 0.25;
    private const double MarginOfHeight = 0.002;

    private static readonly Material Gold = JohnsonChristy.Gold;
    private static readonly Material Silver = JohnsonChristy.Silver;

    private static readonly Row[] Table =
    [
        new(Gold, 40, 40, FullWave: (524.8, 3748), Corrected: (525.2, 3829), QuasiStatic: (520.9, 3264)),
        new(Gold, 60, 60, FullWave: (536.0, 13772), Corrected: (538.0, 14733), QuasiStatic: (520.9, 11015)),
        new(Gold, 80, 80, FullWave: (548.8, 32670), Corrected: (555.9, 36912), QuasiStatic: (520.9, 26110)),
        new(Silver, 20, 20, FullWave: (387.2, 6661), Corrected: (387.3, 6717), QuasiStatic: (383.1, 7767)),
        new(Silver, 40, 40, FullWave: (398.9, 26378), Corrected: (400.2, 26959), QuasiStatic: (383.1, 62134)),
        new(Gold, 15, 50, FullWave: (740.4, 15553), Corrected: (741.0, 15366), QuasiStatic: (724.5, 16478)),
        new(Gold, 25, 75, FullWave: (726.4, 46457), Corrected: (728.5, 46306), QuasiStatic: (690.0, 59184)),
    ];

    public static IEnumerable<CaseResult> All() => [OrderAgainstMie(), TableOfPeaks()];

    private static CaseResult OrderAgainstMie()
    {
        static double Miss(int degree, double size, bool isCorrected)
        {
            var modes = new RetardedModes(BoundaryMethod.Solve(new ParametricShape(), degree));
            double depolarization = modes.All[0].Depolarization.Real;
            double shift = isCorrected ? size * size * modes.All[0].Retardation : 0;
            return Math.Abs(1 - 1 / (depolarization - shift) - MieResonance(size));
        }

        CheckResult Order(double size, bool isCorrected) =>
            ClaimChecks.Equal(
                Invariant(
                    $"power of the size in the {(isCorrected ? "corrected" : "quasi-static")} resonance's error, "
                ) + Invariant($"ka = {size} to {2 * size}"),
                isCorrected ? 4 : 2,
                0.05,
                [1, 3],
                degree => Math.Log2(Miss(degree, 2 * size, isCorrected) / Miss(degree, size, isCorrected)),
                "boundary"
            );

        double[] sizes = [0.025, 0.05, 0.1, 0.2, 0.4];
        var plot = new Plot("ka", "error of the resonant permittivity", logY: true, logX: true)
            .Add("quasi-static", sizes.Select(size => (size, Miss(1, size, isCorrected: false))), Stroke.LineAndDots)
            .Add("corrected", sizes.Select(size => (size, Miss(1, size, isCorrected: true))), Stroke.LineAndDots);
        return new(
            "retarded-mie",
            Section.Spectra,
            "Against Mie's series, a sphere's corrected resonance is off by the fourth power of its size, and the "
                + "quasi-static one by the second.",
            "The Mie series: Bohren and Huffman, Absorption and Scattering of Light by Small Particles.",
            [
                .. sizes[..2]
                    .SelectMany(size =>
                        (CheckResult[])[Order(size, isCorrected: true), Order(size, isCorrected: false)]
                    ),
            ]
        )
        {
            Family = CaseFamily.Retardation,
            Figures = [plot.ToFigure("The dipole resonance of a lossless sphere, against Mie's.")],
        };
    }

    // With no loss, 1/extinction is a parabola about the resonance. Each round takes its vertex, from closer by.
    private static double MieResonance(double size)
    {
        const int rounds = 4;
        double Inverse(double eps) => 1 / ScatteringTheory.Mie(1, size, eps).Extinction;

        double vertex = -2 - 2.4 * size * size;
        double step = Math.Pow(size, 3);
        for (int round = 0; round < rounds; round++, step /= 4)
        {
            double below = Inverse(vertex - step);
            double above = Inverse(vertex + step);
            vertex += step * (below - above) / (2 * (below - 2 * Inverse(vertex) + above));
        }

        return vertex;
    }

    private static CaseResult TableOfPeaks() =>
        new(
            "retarded-table",
            Section.Spectra,
            "Gold and silver spheres and gold rods in water peak where an independent program of the same correction "
                + "finds, and the rods within a full-wave solver's accuracy of that solver.",
            "A separate numpy program that shares no code with this project. The full wave is the Mie series, or for "
                + "rods MNPBEM's retarded solver (commit 6665c14). The metals are Johnson and Christy's.",
            [.. Table.SelectMany(ChecksOf)]
        )
        {
            Family = CaseFamily.Retardation,
            Figures = [FigureOf(Table[1]), FigureOf(Table[4])],
        };

    private static IEnumerable<CheckResult> ChecksOf(Row row)
    {
        // MNPBEM's mesh is good to about 2 nm, and the correction is claimed to be within as much.
        const double marginOfMesh = 2.5;
        int[] degrees = row.IsSphere ? [1, 3] : [6, 9];
        var spectra = degrees.ToDictionary(degree => degree, row.Spectra);
        IEnumerable<CheckResult> Both(string model, (double Nm, double Height) given, int[] at, Func<int, Spectrum> of)
        {
            string method = Names.Of(row.Method);
            string label = $"{row.Name}, {model}";
            double margin = MarginOfHeight * given.Height;
            yield return ClaimChecks.Equal(
                $"{label}: peak in nm",
                given.Nm,
                MarginNm,
                at,
                n => Top(of(n)).WavelengthNm,
                method
            );
            yield return ClaimChecks.Equal(
                $"{label}: height in nm2",
                given.Height,
                margin,
                at,
                n => Top(of(n)).ExtinctionNm2,
                method
            );
        }

        static CheckResult OfAbsorption(CheckResult check) =>
            check.Retitled(check.Quantity.Replace("quasi-static", QuasiStaticName, StringComparison.Ordinal));

        var fullWave = row.IsSphere
            ? Both("Mie", row.FullWave, [0], _ => row.Mie())
            :
            [
                ClaimChecks.Equal(
                    $"{row.Name}, corrected: peak in nm, against MNPBEM",
                    row.FullWave.Nm,
                    marginOfMesh,
                    degrees,
                    n => Top(spectra[n].Corrected).WavelengthNm,
                    Names.Of(row.Method)
                ),
            ];
        return Both("corrected", row.Corrected, degrees, degree => spectra[degree].Corrected)
            .Concat(Both("quasi-static", row.QuasiStatic, degrees, n => spectra[n].QuasiStatic).Select(OfAbsorption))
            .Concat(fullWave)
            .Select(check => check.FromOutside());
    }

    private static SpectralPeak Top(Spectrum spectrum) => spectrum.TallestPeak() ?? new(double.NaN, double.NaN, null);

    private static Figure FigureOf(Row row)
    {
        static IEnumerable<(double, double)> Curve(Spectrum spectrum) =>
            spectrum.Wavelengths.Zip(spectrum.Extinction()).Where((_, i) => i % 5 == 0);

        var (corrected, quasiStatic) = row.Spectra(1);
        return new Plot("wavelength in vacuum (nm)", "cross-section (nm²)")
            .Add("extinction by Mie", Curve(row.Mie()))
            .Add("corrected extinction", Curve(corrected))
            .Add(QuasiStaticName, Curve(quasiStatic), Stroke.Dashes)
            .ToFigure($"A {row.Name}, in water.");
    }

    /// <summary>A particle with the field along it, and its peak in nm and nm² by each model.</summary>
    private sealed record Row(
        Material Metal,
        double Diameter,
        double Length,
        (double Nm, double Height) FullWave,
        (double Nm, double Height) Corrected,
        (double Nm, double Height) QuasiStatic
    )
    {
        // The range around the peak, and the step, in nanometres.
        private const double Reach = 42;
        private const double Step = 0.1;

        public bool IsSphere => Diameter == Length;

        public Method Method => IsSphere ? Method.Boundary : Method.Revolution;

        public string Name =>
            IsSphere
                ? Invariant($"{Metal.Name} sphere of radius {Diameter / 2} nm")
                : Invariant($"{Metal.Name} rod of {Diameter} × {Length} nm");

        public Light Light { get; } =
            Light.Of(Metal, Material.OfIndex(Water), Math.Round(FullWave.Nm - Reach), FullWave.Nm + Reach, Step);

        public (Spectrum Corrected, Spectrum QuasiStatic) Spectra(int degree)
        {
            var particle = IsSphere
                ? Particle.Of(new ParametricShape(Diameter / 2 * new Vector3D(1, 1, 1)))
                : new CylinderParticle(Cylinder.Rod(Diameter, Length));
            var settings = new SolveSettings { Method = Method, Degree = degree };
            var corrected = SolvedSpectrum.Of(particle, Light, Vector3D.UnitZ, settings, retardation: true);
            var quasiStatic = Spectrum.Of(corrected.Solved.Response.Polarizability, Light, Vector3D.UnitZ);
            return (corrected.Spectrum, quasiStatic with { Scattering = new double[Light.Wavelengths.Length] });
        }

        public Spectrum Mie()
        {
            (double Extinction, double Scattering) At(double wavelength) =>
                ScatteringTheory.Mie(
                    Diameter / 2,
                    2 * Math.PI * Water / wavelength,
                    Metal.At(wavelength) / (Water * Water)
                );

            var exact = Array.ConvertAll(Light.Wavelengths, At);
            return new(
                Light.Wavelengths,
                [.. exact.Select(each => each.Extinction - each.Scattering)],
                [.. exact.Select(each => each.Scattering)]
            );
        }
    }
}
