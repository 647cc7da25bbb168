namespace SurfaceModes.Studies;

/// <summary>
/// A smooth star-shaped surface fitted to a mesh, about its centroid and in its axes. The mesh is first made round by
/// its own ellipsoid of inertia, so that a rod needs no more harmonics than a ball. The constants are empirical.
/// </summary>
/// <param name="Rivals">Other surfaces that the mesh could as well stand for. The fit's error is judged by how far their results are.</param>
/// <param name="Misfit">The root mean square of what the harmonics leave out, relative to the radius.</param>
/// <param name="IsSharp">Whether the mesh has sharp edges, which the fit rounds.</param>
internal sealed record MeshFit(Shape Shape, Shape[] Rivals, int Triangles, int Degree, double Misfit, bool IsSharp)
{
    /// <summary>A sharp edge has a continuous spectrum: its resonances move without end as the rounding shrinks.</summary>
    public const double SharpError = 0.25;

    private const int MaxDegree = 24, Corrections = 12;

    // Faces that meet at over 40° make a sharp edge. Slivers may face inwards over this much solid angle.
    private const double SharpCosine = 0.766, InwardAngle = 1e-3;

    /// <param name="unit">The factor on the file's lengths.</param>
    public static MeshFit Read(string path, double unit = 1)
    {
        var surface = ClosedSurface.Of(MeshFile.Read(path), path);
        var (round, size, stretch) = Rounded(surface.Mesh, path);
        bool isSharp = surface.Edges.Where(edge => (round.AreaNormal(edge.Left), round.AreaNormal(edge.Right)) is var (left, right) && left.Dot(right) < SharpCosine * left.Length * right.Length)
            .Sum(edge => (round.Vertices[edge.From] - round.Vertices[edge.To]).Length) > 1;
        int most = isSharp ? MaxDegree / 2 : Math.Clamp((int)(0.6 * Math.Sqrt(round.Vertices.Count)), 2, MaxDegree);
        var samples = new RadialSamples(round, most);

        // Where the mesh is smooth its vertices are taken to lie on the surface, and its facets to cut inside.
        double[] facets = samples.Analyse(samples.Radii);
        var (series, misfit) = isSharp ? (facets, Rms(samples, samples.Radii.Zip(Evaluate(facets, [.. samples.Radii.Select((_, ray) => samples.Ray(ray))]), (r, fit) => r - fit))) : ThroughVertices(round, samples, facets);

        // Harmonics far below the misfit or the facets' sag are noise, and would only slow the solver.
        double Beyond(int l) => Math.Sqrt(series.Skip(Harmonics.Count(l)).Sum(c => c * c) / (4 * Math.PI));
        double negligible = Math.Max(1e-7, Math.Max(misfit / 2, Math.Abs(series[0] - facets[0]) / 300));

        // So is a tail that does not fall with the degree.
        double Density(int from, int to) => (Math.Pow(Beyond(from), 2) - Math.Pow(Beyond(to), 2)) / (Harmonics.Count(to) - Harmonics.Count(from));
        if (!isSharp && most >= 12 && Density(3 * most / 4, most) > 0.25 * Density(most / 2, 3 * most / 4))
            negligible = Math.Max(negligible, 1.2 * Math.Sqrt(Density(most / 2, most) * Harmonics.Count(most)));
        int degree = Enumerable.Range(0, most + 1).First(l => Beyond(l) <= negligible);
        Shape Surface(double[] coefficients, int upTo) => Build(coefficients[..Harmonics.Count(upTo)], unit * size, stretch, path);
        return new(Surface(series, degree), [Surface(facets, degree), Surface(series, Math.Max(0, degree - Math.Max(2, degree / 4)))], round.Triangles.Count, degree, double.Hypot(misfit, Beyond(degree)), isSharp);
    }

    /// <summary>How far the volume, the three brightest resonances and these polarizabilities may be from those of the particle itself.</summary>
    public double EstimateError(Complex[] permittivities)
    {
        var own = BoundaryMethod.Solve(Shape, Math.Clamp(Degree, 7, 16));
        double magnification = Refinement.Magnification(own, permittivities);
        double estimate = 1.5 * Rivals.Sum(rival => Refinement.Distance(BoundaryMethod.Solve(rival, own.Degree), own, permittivities)) + 5 * magnification * Misfit;
        return IsSharp ? Math.Max(estimate, SharpError) : estimate;
    }

    public string Describe() => Invariant($"{Triangles} triangles, fitted with harmonics up to degree {Degree}, which leave {Numbers.Magnitude(Misfit)} of the radius")
        + (IsSharp ? "; it has sharp edges, which the fit rounds" : "");

    /// <summary>The mesh about its centroid, made round and of the unit ball's volume; and the size and the stretch that undo that.</summary>
    private static (TriangleMesh Mesh, double Size, Matrix3D Stretch) Rounded(TriangleMesh mesh, string path)
    {
        var anchor = mesh.Vertices[0];
        double scale = mesh.Vertices.Max(vertex => (vertex - anchor).Length), volume = 0;
        Vector3D[] points = [.. mesh.Vertices.Select(vertex => 1 / scale * (vertex - anchor))];
        Vector3D first = default, squares = default, products = default;
        foreach (var (a, b, c) in mesh.Triangles.Select(t => (points[t.A], points[t.B], points[t.C])))
        {
            // The moments of the tetrahedron from the anchor to a face.
            double part = a.Dot(b.Cross(c)) / 6;
            (volume, first) = (volume + part, first + part / 4 * (a + b + c));
            foreach (var p in (ReadOnlySpan<Vector3D>)[a, b, c, a + b + c])
                (squares, products) = (squares + part / 20 * new Vector3D(p.X * p.X, p.Y * p.Y, p.Z * p.Z), products + part / 20 * new Vector3D(p.Y * p.Z, p.Z * p.X, p.X * p.Y));
        }

        var centroid = 1 / volume * first;
        var axes = Math.Abs(volume) > 1e-9 ? Matrix3D.Of((i, j) => (i == j ? squares[i] : products[3 - i - j]) / volume - centroid[i] * centroid[j]).PrincipalAxes() : null;
        if (axes is null || !(axes[0].Value * Shape.MaxAspectRatio * Shape.MaxAspectRatio > axes[2].Value))
            throw new InputException(Invariant($"{path}: the body is flat, crosses itself, or has an aspect ratio over {Shape.MaxAspectRatio}. It cannot be solved."));
        double mean = Math.Cbrt(axes.Aggregate(1.0, (product, axis) => product * Math.Sqrt(axis.Value))), radius = Math.Cbrt(3 * Math.Abs(volume) / (4 * Math.PI));
        var stretch = Matrix3D.Of((i, j) => axes.Sum(axis => Math.Sqrt(axis.Value) / mean * axis.Axis[i] * axis.Axis[j]));
        var undo = 1 / radius * stretch.Inverse;
        var round = new TriangleMesh([.. points.Select(point => undo * (point - centroid))], volume > 0 ? mesh.Triangles : [.. mesh.Triangles.Select(t => (t.A, t.C, t.B))]);

        double inward = Enumerable.Range(0, round.Triangles.Count).Select(round.Corners).Sum(t =>
            -2 * Math.Min(0, Math.Atan2(t.A.Dot(t.B.Cross(t.C)), t.A.Length * t.B.Length * t.C.Length + t.A.Dot(t.B) * t.C.Length + t.B.Dot(t.C) * t.A.Length + t.C.Dot(t.A) * t.B.Length)));
        return inward <= InwardAngle
            ? (round, scale * radius, stretch)
            : throw new InputException($"{path}: the surface is not star-shaped: some rays from its centroid cross it more than once. It cannot be solved. If that is noise, smooth the mesh.");
    }

    // What the fit misses at the vertices is spread over the facets, analysed and added, again and again.
    private static (double[] Series, double Misfit) ThroughVertices(TriangleMesh mesh, RadialSamples samples, double[] series)
    {
        int[] used = samples.Vertices();
        Vector3D[] directions = [.. used.Select(i => mesh.Vertices[i].Normalized())];
        double[] missed = new double[mesh.Vertices.Count];
        for (int round = 0; ; round++)
        {
            foreach (var (i, fit) in used.Zip(Evaluate(series, directions)))
                missed[i] = mesh.Vertices[i].Length - fit;
            if (round == Corrections)
                return (series, Math.Sqrt(samples.Mean(samples.Interpolate(i => missed[i] * missed[i]))));
            series = [.. series.Zip(samples.Analyse(samples.Interpolate(i => missed[i])), (known, more) => known + more)];
        }
    }

    private static double Rms(RadialSamples samples, IEnumerable<double> values) => Math.Sqrt(samples.Mean([.. values.Select(value => value * value)]));

    private static double[] Evaluate(double[] series, Vector3D[] directions) =>
    [
        .. directions.Chunk(SphereRule.BatchSize).SelectMany(batch =>
        {
            var points = Points.Of(batch);
            using RealMatrix.Rented table = RealMatrix.RentUnfilled(series.Length, points.Columns), sum = RealMatrix.Rent(1, points.Columns);
            Harmonics.Tabulate(Harmonics.DegreeOf(series.Length - 1), points, table);
            for (int j = 0; j < series.Length; j++)
                Simd.AddScaled(sum[0], series[j], table[j]);
            return sum[0][..batch.Length].ToArray();
        }),
    ];

    // Numbers are rounded, so that shards of a study on different processors agree on its shape.
    private static Shape Build(double[] series, double size, Matrix3D stretch, string path)
    {
        double mean = series[0] / Math.Sqrt(4 * Math.PI), radius = Numbers.Significant(size * mean, 10);
        var ripples = series.Select((c, j) => new Ripple(Harmonics.DegreeOf(j), Harmonics.OrderOf(j), Math.Round(c / mean, 9))).Skip(1).Where(ripple => ripple.Amplitude != 0);
        try
        {
            return new ParametricShape(new(radius, radius, radius), scale: radius, harmonics: ripples).Transformed(Matrix3D.Of((i, j) => Math.Round(stretch[i, j], 10)));
        }
        catch (RuleException broken)
        {
            throw new InputException($"{path}: no smooth star-shaped surface fits it. The fit's {broken.Message}");
        }
    }
}
