namespace SurfaceModes;

/// <summary>A plain rod or disc. With rounded edges it is star-shaped too.</summary>
internal sealed class CylinderSolid(Cylinder cylinder) : RevolvedSolid(cylinder.Profile)
{
    private readonly Lazy<Shape?> star = new(() => cylinder.Rounding > 0 ? cylinder.WithBumps([], 1) : null);

    public Cylinder Cylinder => cylinder;

    public override Shape? Shape => star.Value;

    public override CylinderSolid PlainCylinder => this;
}

/// <summary>A rod or a disc with bumps on its radius.</summary>
/// <param name="scale">The factor on their heights.</param>
internal sealed class BumpyCylinderSolid(CylinderSolid plain, IReadOnlyList<Bump> bumps, double scale)
    : StarSolid(plain.Cylinder.WithBumps(bumps, scale))
{
    public override CylinderSolid PlainCylinder => plain;

    public IReadOnlyList<Bump> Bumps => bumps;

    public double Scale => scale;
}
