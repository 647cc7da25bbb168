namespace SurfaceModes.Studies;

/// <summary>Fits a smooth star-shaped surface to a mesh. The constants are empirical.</summary>
internal sealed class MeshFitter
{
    private const int MaxDegree = 24;
    private const int Corrections = 12;

    // How far the fit through the vertices may stray from the curved facets.
    private const double StrayOfSag = 0.5;
    private const double StrayOfMisfit = 1.2;

    private const double FeatureCorrelation = 0.5;

    private readonly ClosedSurface surface;
    private readonly RoundedMesh round;
    private readonly RadialSamples samples;
    private readonly RadialSeries facets;

    private MeshFitter(ClosedSurface surface, string path)
    {
        this.surface = surface;
        round = RoundedMesh.Of(surface.Mesh, path);
        samples = new(round.Mesh, MaxDegree);
        facets = samples.Analyse(samples.Radii);
    }

    /// <param name="unit">The factor on the file's lengths.</param>
    public static MeshFit Fit(ClosedSurface surface, double unit, string path)
    {
        if (surface.WhyNoSphere is { } cause)
        {
            string advice = MeshFacets.Advice + surface.AdviceOnGroups;
            throw new InputException($"{path}: {cause}, so no smooth star-shaped surface fits it. {advice}");
        }

        try
        {
            return new MeshFitter(surface, path).Fit(unit);
        }
        catch (RuleException broken)
        {
            throw new InputException($"{path}: no smooth star-shaped surface fits it. The fit's {broken.Message}");
        }
    }

    /// <summary>Whether a star-shaped mesh has sharp edges. Null if it is not star-shaped.</summary>
    public static bool? IsCreased(ClosedSurface surface, string path)
    {
        try
        {
            return surface.WhyNoSphere is null
                ? Sharpness.IsSharp(surface, RoundedMesh.Of(surface.Mesh, path).Mesh)
                : null;
        }
        catch (InputException)
        {
            // Its facets are then checked in their turn.
            return null;
        }
    }

    private MeshFit Fit(double unit)
    {
        bool isSharp = Sharpness.IsSharp(surface, round.Mesh);
        var best = isSharp ? Through(samples.Radii, MaxDegree / 2) : Smooth();
        var series = best.Series.UpTo(DegreeOf(best));
        int lower = Math.Max(0, series.Degree - Math.Max(2, series.Degree / 4));
        Shape ShapeOf(RadialSeries radius) => radius.ToShape(unit * round.Size, round.Stretch);
        return new(
            ShapeOf(series),
            [ShapeOf(facets.UpTo(series.Degree)), ShapeOf(series.UpTo(lower))],
            round.Mesh.Triangles.Count,
            series.Degree,
            double.Hypot(best.Misfit, best.Series.Beyond(series.Degree)),
            isSharp
        )
        {
            Leftover = Leftover.Of(round, series),
        };
    }

    // The vertices are taken to lie on the surface, and the facets to cut inside.
    private Candidate Smooth()
    {
        int most = Math.Clamp((int)(0.6 * Math.Sqrt(round.Mesh.Vertices.Count)), 2, MaxDegree);
        var byVertices = ThroughVertices(most);
        double[] curved = new CurvedFacets(round.Mesh).Radii(samples);
        var byFacets = Through(curved, MaxDegree);
        double sag = samples.Distance(curved, samples.Radii);
        double stray = samples.Distance(curved, byVertices.Series.At(samples.Rays));

        // Vertices alone do not hold a fit across long facets, nor give it the degree that a tip needs.
        if (stray > StrayOfSag * sag && stray > StrayOfMisfit * byFacets.Misfit)
            return byFacets;
        bool hasFeature = Correlation(byVertices.Series) > FeatureCorrelation;
        return hasFeature ? byVertices : byVertices with { Noise = Noise(byVertices.Series) };
    }

    private Candidate Through(double[] radii, int degree)
    {
        var series = samples.Analyse(radii).UpTo(degree);
        return new(series, samples.Distance(radii, series.At(samples.Rays)));
    }

    // What the fit misses at the vertices is spread over the facets, analysed and added, again and again.
    private Candidate ThroughVertices(int degree)
    {
        int[] used = samples.Vertices();
        var series = facets.UpTo(degree);
        double[] missed = Missed(series, used);
        for (int i = 0; i < Corrections; i++)
        {
            series = series.Plus(samples.Analyse(samples.Interpolate(vertex => missed[vertex])));
            missed = Missed(series, used);
        }

        return new(series, Math.Sqrt(samples.Mean(samples.Interpolate(vertex => missed[vertex] * missed[vertex]))));
    }

    private double[] Missed(RadialSeries series, int[] vertices)
    {
        var points = round.Mesh.Vertices;
        double[] missed = new double[points.Count];
        double[] radii = series.At(vertices.Select(vertex => points[vertex].Normalized()));
        foreach (var (vertex, radius) in vertices.Zip(radii))
            missed[vertex] = points[vertex].Length - radius;
        return missed;
    }

    // Between the two ends of an edge, of what a fit misses. Noise has none, and a real feature has nearly 1.
    private double Correlation(RadialSeries series)
    {
        double[] missed = Missed(series, [.. Enumerable.Range(0, round.Mesh.Vertices.Count)]);
        double products = surface.Edges.Sum(edge => missed[edge.From] * missed[edge.To]);
        double squares = surface.Edges.Sum(edge => Math.Pow(missed[edge.From], 2) + Math.Pow(missed[edge.To], 2));
        return 2 * products / squares;
    }

    // The root mean square of a tail that does not fall with the degree, or else 0.
    private static double Noise(RadialSeries series)
    {
        int most = series.Degree;
        if (most < 12 || series.Density(3 * most / 4, most) <= 0.25 * series.Density(most / 2, 3 * most / 4))
            return 0;
        return Math.Sqrt(series.Density(most / 2, most) * Harmonics.Count(most));
    }

    // Harmonics far below the misfit, the facets' sag or the noise would only slow the solver.
    private int DegreeOf(Candidate fit)
    {
        double sag = Math.Abs(fit.Series.Coefficients[0] - facets.Coefficients[0]);
        double negligible = new[] { 1e-7, fit.Misfit / 2, sag / 300, 1.2 * fit.Noise }.Max();
        return Enumerable.Range(0, fit.Series.Degree + 1).First(degree => fit.Series.Beyond(degree) <= negligible);
    }

    /// <param name="Misfit">The root mean square of what the series leaves out.</param>
    private sealed record Candidate(RadialSeries Series, double Misfit, double Noise = 0);
}
