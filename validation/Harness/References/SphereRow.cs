using MathNet.Numerics.LinearAlgebra;
using static MathNet.Numerics.SpecialFunctions;

namespace SurfaceModes.Harness;

/// <summary>
/// Spheres on one line, over a substrate or not, as a series of axial multipoles. It calls no solver. A sphere's
/// potential is Σ Bₗ (a/r)^(l+1) Pₗᵐ(cos θ) cos mφ ·cₗ, for m = 0 along the line and 1 across it.
/// The norm cₗ is 1 for m = 0, and √(2/l(l + 1)) for m = 1.
/// </summary>
internal sealed class SphereRow
{
    // The series grows by a third at a time, until a step changes the dipoles by less than this.
    private const double Converged = 1e-12;
    private const int FirstTerms = 24;
    private const int MostUnknowns = 1500;

    private readonly Sphere[] spheres;
    private readonly Substrate? substrate;
    private readonly Vector3D axis;

    /// <exception cref="ArgumentException">The particle is no such row.</exception>
    public SphereRow(Particle particle)
    {
        const string rule = "holds only for spheres on one line, with no cores, and upright on any substrate";
        var arrangement = particle.Arrangement.IsLone
            ? throw new RuleException("reference", rule)
            : particle.Arrangement;
        Sphere SphereOf(Body body) =>
            Ellipsoid.Of(body) is { IsSphere: true } form && arrangement.ShellOf(body) is null
                ? new(body.Position, form.Axes[0].Length, body.Filling)
                : throw new RuleException("reference", rule);

        spheres = [.. arrangement.Bodies.Select(SphereOf)];
        substrate = arrangement.Substrate;
        axis =
            substrate is null && spheres.Length > 1
                ? (spheres[^1].Centre - spheres[0].Centre).Normalized()
                : Vector3D.UnitZ;
        bool IsOnLine(Sphere sphere) => (sphere.Centre - spheres[0].Centre).Cross(axis).Length <= 1e-12 * sphere.Radius;
        Require.That(spheres.All(IsOnLine), "reference", $"{rule}");
    }

    public ComplexTensor Polarizability(Complex permittivity)
    {
        Complex Total(int order) => Sum(order, permittivity, null).Dipoles.Aggregate(Complex.Add);
        Complex along = Total(0);
        Complex across = Total(1);
        return ComplexTensor.Of((i, j) => (along - across) * axis[i] * axis[j] + (i == j ? across : 0));
    }

    public IEnumerable<ComplexVector> Dipoles(Complex permittivity, Drive drive)
    {
        var along = drive.Field.Dot(axis) * axis;
        return Sum(0, permittivity, drive.Body)
            .Dipoles.Zip(Sum(1, permittivity, drive.Body).Dipoles, (first, second) =>
                first * ComplexVector.Of(along) + second * ComplexVector.Of(drive.Field - along)
            );
    }

    /// <summary>The field at points outside the spheres, which may lie in the substrate.</summary>
    public IEnumerable<ComplexVector> Fields(Complex permittivity, Vector3D applied, Vector3D[] points)
    {
        bool IsOutside(Vector3D point) => spheres.All(sphere => (point - sphere.Centre).Length > sphere.Radius);
        Require.That(points.All(IsOutside), "points", $"must lie outside the spheres for this reference");

        // In a gap the terms of a field fall half as quickly as those of a dipole.
        int terms = 2 * Math.Max(Sum(0, permittivity, null).Terms, Sum(1, permittivity, null).Terms);
        var axial = Solve(0, permittivity, null, terms);
        var transverse = Solve(1, permittivity, null, terms);
        ComplexVector Induced(Vector3D point) =>
            spheres
                .Select((sphere, k) => FieldOf(sphere, axial[k], transverse[k], applied, point))
                .Aggregate((sum, part) => sum + part);

        ComplexVector At(Vector3D point)
        {
            if (substrate is null)
                return ComplexVector.Of(applied) + Induced(point);

            Complex below = substrate.Filling.Or(permittivity);
            if (point.Z < substrate.Height)
                return new ComplexVector(applied.X, applied.Y, applied.Z / below) + 2 / (1 + below) * Induced(point);
            var (x, y, z) = Induced(point with { Z = 2 * substrate.Height - point.Z });
            return ComplexVector.Of(applied) + Induced(point) + (1 - below) / (1 + below) * new ComplexVector(x, y, -z);
        }

        return points.Select(At);
    }

    // The addition theorem along the axis, from a source's degree l to the growing harmonic n about the target.
    private static double Translation(int order, int n, int l, Sphere target, Sphere source, double rise)
    {
        double distance = Math.Abs(rise);
        double norms =
            FactorialLn(n + order) + FactorialLn(n - order) + FactorialLn(l + order) + FactorialLn(l - order);
        double powers = n * Math.Log(target.Radius / distance) + (l + 1) * Math.Log(source.Radius / distance);
        return Parity((rise > 0 ? n : l) + order) * Math.Exp(FactorialLn(n + l) - norms / 2 + powers);
    }

    private static int Parity(int power) => power % 2 == 0 ? 1 : -1;

    // With μ = cos θ: ∇(Pₗ/r^(l+1)) = (Pₗ′ ẑ − Pₗ₊₁′ r̂)/r^(l+2), and Pₗ¹ cos φ = Pₗ′ x/r.
    private ComplexVector FieldOf(
        Sphere sphere,
        Complex[] axial,
        Complex[] transverse,
        Vector3D applied,
        Vector3D point
    )
    {
        double r = (point - sphere.Centre).Length;
        var radial = 1 / r * (point - sphere.Centre);
        double mu = radial.Dot(axis);
        var across = applied - applied.Dot(axis) * axis;
        var (value, slope, bend) = (mu, 1.0, 0.0);
        ComplexVector gradient = default;
        for (int l = 1; l <= axial.Length; l++)
        {
            double nextSlope = mu * slope + (l + 1) * value;
            double nextBend = mu * bend + (l + 2) * slope;
            double fall = Math.Pow(sphere.Radius / r, l + 1) / r;
            var ofAxial = applied.Dot(axis) * (slope * axis - nextSlope * radial);
            var ofTransverse = slope * across + across.Dot(radial) * (bend * axis - nextBend * radial);
            gradient += fall * axial[l - 1] * ComplexVector.Of(ofAxial);
            gradient += fall / Math.Sqrt(l * (l + 1) / 2.0) * transverse[l - 1] * ComplexVector.Of(ofTransverse);
            (value, slope, bend) = (mu * value + (mu * mu - 1) * slope / (l + 1), nextSlope, nextBend);
        }

        return -1 * gradient;
    }

    // Each sphere's dipole is 4πa²·B₁, in a unit field.
    private (Complex[] Dipoles, int Terms) Sum(int order, Complex permittivity, int? driven)
    {
        Complex DipoleOf(Complex[] series, Sphere sphere) => 4 * Math.PI * sphere.Radius * sphere.Radius * series[0];

        var before = new Complex[spheres.Length];
        for (int terms = FirstTerms; terms * spheres.Length <= MostUnknowns; terms += terms / 3)
        {
            Complex[] dipoles = [.. Solve(order, permittivity, driven, terms).Zip(spheres, DipoleOf)];
            if (dipoles.Zip(before, Complex.Subtract).Sum(Complex.Abs) <= Converged * dipoles.Sum(Complex.Abs))
                return (dipoles, terms);
            before = dipoles;
        }

        throw new RuleException("reference", "needs too many terms here. Give numbers, which 'surfmodes add' computes");
    }

    private Sphere ImageOf(Sphere sphere) =>
        sphere with
        {
            Centre = sphere.Centre with { Z = 2 * (substrate?.Height ?? 0) - sphere.Centre.Z },
        };

    // A sphere answers the growing harmonic Aₙ (r/a)ⁿ with Bₙ = −Aₙ·n(ε − 1)/(nε + n + 1). A unit field has A₁ = −a.
    private Complex[][] Solve(int order, Complex permittivity, int? driven, int terms)
    {
        Complex below = substrate?.Filling.Or(permittivity) ?? 1;
        Complex Answer(int row)
        {
            int n = row % terms + 1;
            Complex own = spheres[row / terms].Filling.Or(permittivity);
            return n * (own - 1) / (n * own + n + 1);
        }

        Complex Incoming(int row, int column)
        {
            var (target, source) = (spheres[row / terms], spheres[column / terms]);
            var (n, l) = (row % terms + 1, column % terms + 1);
            double From(Sphere other) =>
                Translation(order, n, l, target, other, (target.Centre - other.Centre).Dot(axis));
            double direct = row / terms == column / terms ? 0 : From(source);
            return substrate is null
                ? direct
                : direct + (1 - below) / (1 + below) * Parity(l + order) * From(ImageOf(source));
        }

        bool IsDriven(int row) => row % terms == 0 && row / terms == (driven ?? row / terms);
        int size = terms * spheres.Length;
        var matrix = Matrix<Complex>.Build.Dense(size, size, (i, j) => (i == j ? 1 : 0) + Answer(i) * Incoming(i, j));
        var right = Vector<Complex>.Build.Dense(size, i => IsDriven(i) ? Answer(i) * spheres[i / terms].Radius : 0);
        return [.. matrix.Solve(right).Chunk(terms)];
    }

    private sealed record Sphere(Vector3D Centre, double Radius, Filling Filling);
}
