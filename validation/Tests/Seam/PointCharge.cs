namespace SurfaceModes.Tests;

/// <summary>A toy source: a unit charge.</summary>
internal sealed record PointCharge(Vector3D Place) : ISource
{
    public static SourceKind Kind { get; } =
        new("charges", "Unit charges at a point and at its opposite.", ["X", "Y", "Z"], (numbers, _) =>
        {
            var place = new Vector3D(numbers[0], numbers[1], numbers[2]);
            return new("charges", [new PointCharge(place), new PointCharge(-1 * place)]);
        });

    public double Potential(Vector3D point) => 1 / (4 * Math.PI * (point - Place).Length);

    public Vector3D Field(Vector3D point) => 1 / (4 * Math.PI * Math.Pow((point - Place).Length, 3)) * (point - Place);

    public double DistanceFrom(Vector3D point) => (point - Place).Length;
}
