using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>What is integrated over pairs of a target x and a source y, with normals n and n′.</summary>
internal enum Interaction
{
    /// <summary>n·(x − y)/|x − y|³, the flux of a charge.</summary>
    Flux,

    /// <summary>(n·n′ + (n·u)(n′·u))/|x − y|, with the unit vector u along x − y.</summary>
    Retardation,
}

/// <summary>Points that act on a target: by their flux, or by retardation if they have normals.</summary>
/// <param name="Normals">Times the area per solid angle.</param>
internal readonly record struct SourcePoints(RealMatrix Points, RealMatrix? Normals)
{
    /// <summary>The kernel of the <see cref="Interaction"/>, for a lane of sources from one index on.</summary>
    [MethodImpl(Simd.Inline)]
    public T Towards<T>(Triple<T> target, Triple<T> normal, int index)
        where T : struct, ILanes<T>
    {
        Triple<T> chord = target - Triple<T>.Load(Points, index);
        T inverse = T.InverseSqrt(chord.Dot(chord));
        T flux = normal.Dot(chord) * inverse * (inverse * inverse);
        if (Normals is null)
            return flux;

        Triple<T> own = Triple<T>.Load(Normals, index);
        return normal.Dot(own) * inverse + flux * own.Dot(chord);
    }
}
