namespace SurfaceModes;

/// <summary>What a surface does on the two sides of a chart that bound one of its parameters.</summary>
internal readonly record struct Ends(Joint Low, Joint High);

/// <summary>A smooth map from the unit square of (u, v) onto a piece of a surface. One side may be a point.</summary>
internal abstract record Chart
{
    public Ends AlongU { get; init; }

    public Ends AlongV { get; init; }

    /// <summary>The length over which the charge changes beside its joints, such as the radius of a rounding.</summary>
    public double Detail { get; init; } = double.PositiveInfinity;

    /// <summary>The number of the closed surface that it is part of, if its solid has several.</summary>
    public int Shell { get; init; }

    /// <summary>Whether it lies in a plane.</summary>
    public bool IsFlat { get; init; }

    /// <summary>Replaces each (u, v) in the first two of three rows by its point.</summary>
    /// <param name="areaNormals">If given, it gets the outward normal times the area for each unit of du dv.</param>
    public abstract void Map(RealMatrix points, RealMatrix? areaNormals);

    /// <summary>The points of some parameters, whose Z is ignored.</summary>
    public Vector3D[] At(IReadOnlyList<Vector3D> parameters)
    {
        var points = Points.Of(parameters);
        Map(points, null);
        return [.. parameters.Select((_, k) => points.Point(k))];
    }

    /// <summary>Its points at even steps, ends included. v changes faster.</summary>
    public Vector3D[] Grid(int steps)
    {
        var shares = Enumerable.Range(0, steps + 1).Select(step => (double)step / steps);
        return At([.. from u in shares from v in shares select new Vector3D(u, v, 0)]);
    }

    /// <summary>Its two halves, with u or with v cut at ½.</summary>
    public Chart[] Halves(bool acrossU)
    {
        Chart Half(double from, double to)
        {
            var whole = acrossU ? AlongU : AlongV;
            Ends ends = new(from == 0 ? whole.Low : Joint.Smooth, to == 1 ? whole.High : Joint.Smooth);
            return acrossU
                ? Part(new(new(from, 0, 0), new(to, 0, 0), new(to, 1, 0), new(from, 1, 0))) with
                {
                    AlongU = ends,
                }
                : Part(new(new(0, from, 0), new(1, from, 0), new(1, to, 0), new(0, to, 0))) with
                {
                    AlongV = ends,
                };
        }

        return [Half(0, 0.5), Half(0.5, 1)];
    }

    /// <summary>The part over a quadrilateral of its parameters, with the same joints.</summary>
    public Chart Part(QuadChart parameters) => Describing(new PartChart(this, parameters));

    /// <summary>Another chart, with what is known of this one.</summary>
    public Chart Describing(Chart other) =>
        other with
        {
            AlongU = AlongU,
            AlongV = AlongV,
            Detail = Detail,
            Shell = Shell,
            IsFlat = IsFlat,
        };

    private sealed record PartChart(Chart Whole, QuadChart Parameters) : Chart
    {
        public override void Map(RealMatrix points, RealMatrix? areaNormals)
        {
            using var shares = areaNormals is null ? null : RealMatrix.RentUnfilled(3, points.Columns);
            Parameters.Map(points, shares);
            Whole.Map(points, areaNormals);
            for (int k = 0; shares is not null && k < points.Stride; k++)
                areaNormals?.SetPoint(k, Math.Abs(shares[2, k]) * areaNormals.Point(k));
        }
    }
}
