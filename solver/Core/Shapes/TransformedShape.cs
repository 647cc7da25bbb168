namespace SurfaceModes;

/// <summary>A shape after a linear map. It keeps the original's parametrisation.</summary>
internal sealed class TransformedShape : Shape
{
    // The map with its change of volume taken out, since Size carries that.
    private readonly Matrix3D pointMap;
    private readonly Matrix3D normalMap;

    public TransformedShape(Shape original, Matrix3D map)
        : base(map * original.Stretch)
    {
        Original = original;
        Map = map;
        pointMap = original.Size / Size * map;
        normalMap = pointMap.Inverse().Transpose();
    }

    /// <summary>The shape before the map.</summary>
    public Shape Original { get; }

    /// <summary>The linear map.</summary>
    public Matrix3D Map { get; }

    internal override IReadOnlyList<Feature> Features => Original.Features;

    internal override void MapToSurface(RealMatrix points, RealMatrix? areaNormals)
    {
        Original.MapToSurface(points, areaNormals);
        Points.Map(pointMap, points, points);
        if (areaNormals is not null)
            Points.Map(normalMap, areaNormals, areaNormals);
    }
}
