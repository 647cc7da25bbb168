namespace SurfaceModes;

/// <summary>
/// The flux from a near neighbour that a body's harmonics cannot follow. That of a small one falls on a small spot, so
/// that two degrees may agree only because neither sees it.
/// </summary>
/// <param name="block">−K* from the neighbour's harmonics to the body's.</param>
internal sealed class UnseenFlux(Pairing pairing, BoundaryBody target, BoundaryBody source, RealMatrix block)
{
    /// <summary>About the most by which the normal field differs from its series, under the neighbour.</summary>
    /// <param name="charge">The neighbour's, in its own unit.</param>
    public double Of(Complex[] charge)
    {
        var centre = 1 / target.Shape.Size * pairing.Target.Own(pairing.Source.Position);
        var (foot, areaNormal, _) = target.NearestTo(centre);
        var (first, second) = areaNormal.Normalized().Tangents();

        // The flux of a dipole that lies along the surface is 0 under it, and peaks half of its height to the side.
        double aside = (centre - foot).Length / 2;
        Vector3D[] steps = [default, first, -1 * first, second, -1 * second];
        return steps.Max(step => Near(foot + aside * step, charge));
    }

    private double Near(Vector3D point, Complex[] charge)
    {
        var (body, neighbour, _) = pairing;
        double size = target.Shape.Size;
        double neighbourSize = source.Shape.Size;
        var (foot, areaNormal, harmonics) = target.NearestTo(point);

        var place = 1 / neighbourSize * neighbour.Own(body.InSpace(size * foot));
        var normal = neighbour.Orientation.Transpose() * (body.Orientation * areaNormal);
        Complex flux = source.FieldOf(charge, place).Field.Dot(normal);

        var ofEachHarmonic = block.Combine(harmonics);
        Complex inward = charge.Zip(ofEachHarmonic, Complex.Multiply).Aggregate(Complex.Add);
        Complex series = -Math.Pow(neighbourSize / size, 2) * inward;
        return (flux - series).Magnitude / areaNormal.Length;
    }
}
