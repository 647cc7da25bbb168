namespace SurfaceModes.Studies;

/// <summary>The one body of a <c>[shape]</c> table. A kind of shape is its solid, and the keys that give it.</summary>
internal abstract class LoneParticle(Solid solid) : Particle(solid.Alone)
{
    public override IReadOnlyList<Method> Methods => ReleasedMethods.Taking(Arrangement);

    /// <summary>Its form as one body among others. Equal bodies share it, and so share their work.</summary>
    public virtual Solid InAssembly => solid;

    public override TriangleMesh Mesh(int triangles) => AssemblyMesh.OfSolid(solid, triangles);
}

/// <summary>One smooth star-shaped body.</summary>
internal class StarParticle : LoneParticle
{
    public StarParticle(Shape shape, MeshFit? fit = null)
        : this(new StarSolid(shape)) => Fit = fit;

    protected StarParticle(StarSolid solid)
        : base(solid) => Shape = solid.Shape;

    public override Shape Shape { get; }

    public override Solid InAssembly =>
        field ??= base.InAssembly.IsSphere ? new StarSolid(Shape, takesArcs: true) : base.InAssembly;

    internal override MeshFit? Fit { get; }

    internal override string ToToml() => ShapeFile.Write(Shape);
}

/// <summary>A body that one key of a shape file gives.</summary>
/// <param name="key">That line.</param>
internal class KeyedParticle(Solid solid, string key) : LoneParticle(solid)
{
    internal override string ToToml() => $"[shape]\n{key}\n";
}

/// <summary>A body that is given by its profile about z.</summary>
internal class RevolvedParticle(RevolvedSolid solid, string key) : KeyedParticle(solid, key);

/// <summary>A plain rod or disc.</summary>
internal sealed class CylinderParticle(CylinderSolid solid)
    : RevolvedParticle(solid, RevolvedFile.KeyOf(solid.Cylinder))
{
    public CylinderParticle(Cylinder cylinder)
        : this(new CylinderSolid(cylinder)) { }

    public CylinderSolid Solid { get; } = solid;

    public Cylinder Cylinder => Solid.Cylinder;
}

/// <summary>A rod or a disc with bumps.</summary>
internal sealed class BumpyCylinder(CylinderParticle plain, IReadOnlyList<Bump> bumps, double scale)
    : StarParticle(new BumpyCylinderSolid(plain.Solid, bumps, scale))
{
    public CylinderParticle Plain { get; } = plain;

    public IReadOnlyList<Bump> Bumps { get; } = bumps;

    public double Scale { get; } = scale;

    internal override string ToToml() => Plain.ToToml() + ShapeFile.WriteBumps(Bumps, Scale);
}
