namespace SurfaceModes;

/// <summary>A rod or a disc: a cylinder about z, centred on the origin, with rounded edges.</summary>
internal sealed class Cylinder
{
    private Cylinder(double diameter, double height, double rounding, string heightName)
    {
        Lengths.Check(diameter, nameof(diameter));
        Lengths.Check(height, heightName);
        Lengths.CheckAspect(Math.Max(height / diameter, diameter / height), heightName);
        double least = Lengths.LeastFillet * Math.Max(height, diameter);
        Require.That(
            rounding == 0 || rounding >= least,
            nameof(rounding),
            $"is {rounding}; it must be 0 for a sharp edge, or at least {least:G3}"
        );
        Require.That(
            2 * rounding <= diameter,
            nameof(diameter),
            $"is {diameter}, which is less than twice the rounding of {rounding}; give a smaller rounding"
        );
        Require.That(
            2 * rounding <= height,
            heightName,
            $"is {height}, which is shorter than twice the rounding of {rounding}; give a smaller rounding"
        );

        Diameter = diameter;
        Height = height;
        Rounding = rounding;
        var bottom = new Corner(diameter / 2, -height / 2, rounding);
        var top = new Corner(diameter / 2, height / 2, rounding);
        Profile = CornerProfile.Of([bottom with { Rho = 0 }, bottom, top, top with { Rho = 0 }]);
    }

    /// <summary>Across the axis.</summary>
    public double Diameter { get; }

    /// <summary>Along the axis, from tip to tip.</summary>
    public double Height { get; }

    /// <summary>The radius of its edges. 0 leaves them sharp.</summary>
    public double Rounding { get; }

    public Profile Profile { get; }

    /// <summary>A rod. By default its ends are half spheres.</summary>
    /// <exception cref="ArgumentException">A length is out of range, or the rounding does not fit.</exception>
    public static Cylinder Rod(double diameter, double length, double? rounding = null) =>
        new(diameter, length, rounding ?? diameter / 2, nameof(length));

    /// <summary>A disc. By default its rim is a half circle.</summary>
    /// <exception cref="ArgumentException">A length is out of range, or the rounding does not fit.</exception>
    public static Cylinder Disc(double diameter, double height, double? rounding = null) =>
        new(diameter, height, rounding ?? height / 2, nameof(height));

    /// <summary>
    /// It with bumps on its radius, as a star-shaped particle for the boundary method. Its curvature still jumps, so
    /// harmonics converge only as a power of the degree.
    /// </summary>
    /// <exception cref="ArgumentException">Its edges are sharp, or a dent reaches its centre.</exception>
    public Shape WithBumps(IReadOnlyList<Bump> bumps, double scale)
    {
        Require.That(Rounding > 0, nameof(bumps), $"cannot go on a sharp edge; give the rod or disc a rounding");
        Require.That(
            bumps.Count <= ParametricShape.MaxBumps,
            nameof(bumps),
            $"has over {ParametricShape.MaxBumps} entries"
        );
        var terms = bumps.Select(bump => (Centre: bump.Centre(), Height: scale * bump.Height, bump.Width)).ToArray();
        (double Radius, Vector3D Gradient) At(Vector3D u)
        {
            var (radius, gradient) = RadiusAlong(u);
            foreach (var (centre, height, width) in terms)
            {
                var chord = 1 / width * (u - centre);
                double rise = height * Math.Exp(-chord.Dot(chord) / 2);
                radius += rise;
                gradient -= rise / width * chord;
            }

            return (radius, gradient);
        }

        // Empirical: the edges need the quadrature of a feature this wide.
        double ofEdges = 0.4 * Math.Sqrt(2 * Rounding / Math.Min(Diameter, Height));
        double narrowest = bumps.Select(bump => bump.Width).Append(ofEdges).Min();
        var stretch = Matrix3D.Diagonal(new(Diameter, Diameter, Height));
        Feature FeatureOf(Bump bump, int number)
        {
            double height = scale * bump.Height / RadiusAlong(bump.Centre()).Radius;
            var feature = Feature.OfBump(number, bump, height, squeeze: Math.Sqrt(1 / Profile.AspectRatio));
            return feature with { Centre = (stretch.Inverse() * bump.Centre()).Normalized() };
        }

        try
        {
            return new CustomShape(u => At(u).Radius, narrowest, u => At(u).Gradient, stretch)
            {
                Seams = Seams(),
                Bumps = bumps.Where(bump => scale * bump.Height != 0).Select(FeatureOf),
            };
        }
        catch (RuleException broken) when (broken.ParamName == "radius")
        {
            throw new RuleException(nameof(bumps), $"make a dent that is too deep: the radius {broken.Rule}");
        }
    }

    // Where the edges begin and end, as polar angles on the sphere that the stretch turns into the body.
    private double[] Seams()
    {
        double ofEnd = Math.Atan(1 - 2 * Rounding / Diameter);
        double ofSide = Math.Atan2(1, 1 - 2 * Rounding / Height);
        return [.. new SortedSet<double> { 0, ofEnd, ofSide, Math.PI - ofSide, Math.PI - ofEnd, Math.PI }];
    }

    // A ray meets a flat end, the side, or the circle of an edge. With the normal n there, ∇r = −r·n/(n·u).
    private (double Radius, Vector3D Gradient) RadiusAlong(Vector3D u)
    {
        var ray = new Planar(Math.Sqrt(u.X * u.X + u.Y * u.Y), Math.Abs(u.Z));
        var (radius, normal) = Hit(ray);
        var outwards = ray.Rho == 0 ? default : 1 / ray.Rho * new Vector3D(u.X, u.Y, 0);
        var inSpace = normal.Rho * outwards + Math.CopySign(normal.Z, u.Z) * Vector3D.UnitZ;
        return (radius, -radius / normal.Dot(ray) * inSpace);
    }

    private (double Radius, Planar Normal) Hit(Planar ray)
    {
        var middle = new Planar(Diameter / 2 - Rounding, Height / 2 - Rounding);
        if (ray.Rho * Height / 2 <= ray.Z * middle.Rho)
            return (Height / 2 / ray.Z, new(0, 1));
        if (ray.Z * Diameter / 2 <= ray.Rho * middle.Z)
            return (Diameter / 2 / ray.Rho, new(1, 0));

        double miss = ray.Cross(middle);
        double radius = ray.Dot(middle) + Math.Sqrt(Rounding * Rounding - miss * miss);
        return (radius, 1 / Rounding * (radius * ray - middle));
    }
}
