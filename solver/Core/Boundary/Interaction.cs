using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>What is integrated over pairs of a target x and a source y, with normals n and n′.</summary>
internal enum Interaction
{
    /// <summary>n·(x − y)/|x − y|³, the flux of a charge.</summary>
    Flux,

    /// <summary>1/|x − y|, its potential.</summary>
    Potential,

    /// <summary>(n·n′ + (n·u)(n′·u))/|x − y|, with the unit vector u along x − y.</summary>
    Retardation,
}

/// <summary>Points that act on a target.</summary>
/// <param name="Normals">Times the area per solid angle. Only retardation needs them.</param>
internal readonly record struct SourcePoints(RealMatrix Points, RealMatrix? Normals, Interaction Interaction)
{
    /// <summary>The kernel of the <see cref="Interaction"/>, for a lane of sources from one index on.</summary>
    [MethodImpl(Simd.Inline)]
    public T Towards<T>(Triple<T> target, Triple<T> normal, int index)
        where T : struct, ILanes<T>
    {
        Triple<T> chord = target - Triple<T>.Load(Points, index);
        T inverse = T.InverseSqrt(chord.Dot(chord));
        if (Interaction == Interaction.Potential)
            return inverse;

        T flux = normal.Dot(chord) * inverse * (inverse * inverse);
        if (Interaction == Interaction.Flux || Normals is null)
            return flux;

        Triple<T> own = Triple<T>.Load(Normals, index);
        return normal.Dot(own) * inverse + flux * own.Dot(chord);
    }
}
