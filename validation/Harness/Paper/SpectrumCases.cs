namespace SurfaceModes.Harness;

/// <summary>Certifies spectra of gold in water against Rayleigh's, Gans's and Mie's theories.</summary>
internal static class SpectrumCases
{
    private const double Water = 1.333;
    private const string Source =
        "Closed forms: Bohren and Huffman, Absorption and Scattering of Light by Small Particles.";

    private static readonly Material Gold = MaterialLookup.Find("gold");
    private static readonly Light InWater = Light.Of(Gold, Material.OfIndex(Water), Light.Grid(400, 900, 5), _ => { });

    public static IEnumerable<CaseResult> All()
    {
        yield return Against(
            "spectrum-rayleigh",
            "A gold sphere of radius 5 nm in water has Rayleigh's cross-sections.",
            new(5, 5, 5),
            [1, 3, 5],
            (k, eps) => ScatteringTheory.Rayleigh(5, k, eps)
        );
        yield return Against(
            "spectrum-gans",
            "A gold spheroid of 4 × 4 × 6 nm in water has Gans's cross-sections.",
            new(4, 4, 6),
            [1, 5, 9, 13, 17],
            (k, eps) => ScatteringTheory.Gans(4, 6, k, eps)
        );

        static double FromMie(int degree, double radius)
        {
            double[] ours = [.. Computed(new(radius, radius, radius), new(Method.Boundary, degree)).Extinction()];
            double[] mie = [.. Exact((k, eps) => ScatteringTheory.Mie(radius, k, eps)).Select(pair => pair.Item1)];
            return Quantity.LargestOver(ours, mie, (value, exact) => Math.Abs(value / exact - 1));
        }

        double[] radii = [0.25, 0.5, 1, 2, 4, 8, 16];
        var plot = new Plot("radius (nm)", "relative difference in extinction", logY: true, logX: true)
            .Add("against Mie", radii.Select(radius => (radius, FromMie(1, radius))), Stroke.LineAndDots)
            .Add(
                "the square of the radius",
                radii.Select(radius => (radius, FromMie(1, 1) * radius * radius)),
                Stroke.Dashes
            );
        CheckResult[] checks =
        [
            ClaimChecks.AtMost(
                "largest relative difference from Mie's extinction, radius 1 nm",
                0.01,
                [1, 3],
                n => FromMie(n, 1),
                "boundary"
            ),
            .. radii[..3]
                .Select(radius =>
                    ClaimChecks.Equal(
                        Invariant($"power of the radius in that difference, {radius} to {2 * radius} nm"),
                        2,
                        0.02,
                        [1, 3],
                        n => Math.Log2(FromMie(n, 2 * radius) / FromMie(n, radius)),
                        "boundary"
                    )
                ),
        ];
        yield return new(
            "spectrum-mie",
            Section.Spectra,
            "A small gold sphere in water has the extinction of the Mie series, with a difference that falls as the "
                + "square of its size.",
            Source,
            checks
        )
        {
            Figures = [plot.ToFigure("What the quasi-static limit leaves out, from 400 to 900 nm.")],
        };
    }

    private static Spectrum Computed(Vector3D semiAxes, MethodAtDegree method) =>
        Spectrum.Of(Particle.Of(new ParametricShape(semiAxes)).SolveAt(method).Polarizability, InWater);

    // The wavenumber and the permittivity are worked out anew, so that a fault in Light cannot cancel.
    private static (double, double)[] Exact(Func<double, Complex, (double, double)> theory) =>
        [
            .. InWater.Wavelengths.Select(wavelength =>
                theory(2 * Math.PI * Water / wavelength, Gold.At(wavelength) / (Water * Water))
            ),
        ];

    private static CaseResult Against(
        string name,
        string title,
        Vector3D semiAxes,
        int[] degrees,
        Func<double, Complex, (double, double)> theory
    )
    {
        double[] exact = [.. Exact(theory).Select(pair => pair.Item1), .. Exact(theory).Select(pair => pair.Item2)];
        CheckResult Check(Method method)
        {
            var series = new Series(
                "absorption and scattering, 400 to 900 nm",
                Names.Of(method),
                exact,
                BrightestQuantity.Resonances.Error,
                BrightestQuantity.Resonances.Show
            );
            foreach (int degree in method == Method.Projection ? degrees : [1, 3, 5])
            {
                var spectrum = Computed(semiAxes, new(method, degree));
                series.Add(degree, [.. spectrum.Absorption, .. spectrum.Scattering]);
            }

            return series.Judge(new(1e-8), new(Origin.Exact, 1e-11), Evidence.Accuracy);
        }

        return new(name, Section.Spectra, title, Source, [Check(Method.Projection), Check(Method.Boundary)])
        {
            ShapeToml = ShapeFile.Write(new ParametricShape(semiAxes)),
            Figures =
            [
                Computed(semiAxes, new(Method.Boundary, 1))
                    .ToPlot()
                    .ToFigure("The spectrum, averaged over orientations."),
            ],
        };
    }
}
