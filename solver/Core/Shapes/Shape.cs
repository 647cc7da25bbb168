namespace SurfaceModes;

/// <summary>
/// A smooth closed surface that every ray from the origin crosses once. Immutable. Use
/// <see cref="ParametricShape"/>, or <see cref="CustomShape"/> for a radius function of your own.
/// </summary>
public abstract class Shape
{
    /// <summary>The most that a shape's stretch may differ between directions.</summary>
    public const double MaxAspectRatio = 100;

    private const double ThinAspectRatio = 12;
    private const double MinLength = 1e-50;
    private const double MaxLength = 1e50;

    private readonly Matrix3D inverseStretch;

    private protected Shape(Matrix3D stretch)
    {
        Size = Math.Cbrt(Math.Abs(stretch.Determinant()));
        Require.That(
            Size is >= MinLength and <= MaxLength,
            nameof(stretch),
            $"must be an invertible matrix of lengths from {MinLength:0e0} to {MaxLength:0e0}"
        );
        var (least, greatest) = (1 / Size * stretch).SingularRange();
        Stretch = stretch;
        inverseStretch = stretch.Inverse();
        AspectRatio = greatest / least;
        Require.That(
            AspectRatio <= MaxAspectRatio * (1 + 1e-9),
            nameof(stretch),
            $"gives an aspect ratio of {AspectRatio:G3}; keep it at or under {MaxAspectRatio}"
        );
    }

    /// <summary>
    /// The matrix that takes the unit sphere to an ellipsoid near this shape. The methods spread their
    /// points through it: the unit vector v stands for the surface point in the direction Stretch·v.
    /// </summary>
    public Matrix3D Stretch { get; }

    /// <summary>The length that the methods divide by, so that the unit of length plays no part.</summary>
    internal double Size { get; }

    /// <summary>The longest axis of the stretch over the shortest.</summary>
    internal double AspectRatio { get; }

    /// <summary>Whether the stretch, more than the degree, sets the size of the grids.</summary>
    internal bool IsThin => AspectRatio > ThinAspectRatio;

    /// <summary>What the quadrature must resolve, besides the stretch.</summary>
    internal abstract IReadOnlyList<Feature> Features { get; }

    /// <summary>The <see cref="Feature.Width"/> of the stretch itself: infinite for a sphere.</summary>
    internal double StretchWidth => Math.Atanh(Math.Min(1, 1 / AspectRatio));

    /// <summary>The longest <see cref="Feature.Period"/>. Inversion symmetry alone makes it 2.</summary>
    internal int Period => Features.Select(feature => feature.Period).Append(2).Max();

    /// <inheritdoc cref="Feature.Crease"/>
    internal double? Crease => Features.Min(feature => feature.Crease);

    /// <summary>The distance from the origin to the surface along a direction.</summary>
    public double Radius(Vector3D direction) => At(ParameterOf(direction)).Position.Length * Size;

    /// <summary>The outward unit normal where the ray along a direction meets the surface.</summary>
    public Vector3D Normal(Vector3D direction) => At(ParameterOf(direction)).AreaNormal.Normalized();

    /// <summary>This shape after a linear map: any turn, scaling, stretch, shear or mirror.</summary>
    /// <exception cref="ArgumentException">
    /// The map is singular, or stretches the shape past <see cref="MaxAspectRatio"/>.
    /// </exception>
    public Shape Transformed(Matrix3D map) => new TransformedShape(this, map);

    /// <summary>
    /// Replaces each unit vector v by its surface point, in units of <see cref="Size"/>, and writes
    /// the outward normal times the area per solid angle of v, if asked.
    /// </summary>
    internal abstract void MapToSurface(RealMatrix points, RealMatrix? areaNormals);

    /// <summary>The unit vector v that stands for the surface point in a direction.</summary>
    internal Vector3D ParameterOf(Vector3D direction) => (inverseStretch * direction.Normalized()).Normalized();

    /// <summary>What MapToSurface gives for one parameter: the point in units of the size, and its normal.</summary>
    internal (Vector3D Position, Vector3D AreaNormal) At(Vector3D parameter)
    {
        RealMatrix points = Points.Of(parameter);
        RealMatrix normals = new(3, Simd.Widest);
        MapToSurface(points, normals);
        return (points.Point(0), normals.Point(0));
    }

    /// <summary>The grid of parameters that sees as much of this shape as so many Gauss–Legendre rings.</summary>
    internal virtual RingGrid Grid(int rings, int degree) =>
        Crease is null ? new(rings, degree) : RingGrid.ByOctants(rings, degree);

    internal bool Contains(Vector3D point) => point.Length == 0 || point.Length < Radius(point);
}
