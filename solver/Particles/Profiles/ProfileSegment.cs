namespace SurfaceModes;

/// <summary>What happens to a profile where two of its pieces meet, or where it meets the axis.</summary>
internal enum Joint
{
    Smooth,

    /// <summary>The curvature jumps, as where a cap meets a side.</summary>
    Bend,

    /// <summary>The direction jumps: a sharp edge, or the tip of a cone.</summary>
    Corner,
}

/// <summary>
/// A smooth stretch of a profile that runs away from a joint. Its points are offsets from that joint, so that two
/// points next to it keep their distance to every digit.
/// </summary>
/// <param name="sense">1 if it runs anticlockwise about the body, and −1 if not.</param>
internal abstract class ProfileSegment(Planar anchor, double length, int sense, Joint joint)
{
    public Planar Anchor => anchor;

    /// <summary>The parameter s runs from 0 to this.</summary>
    public double Length => length;

    public int Sense => sense;

    /// <summary>The joint at s = 0. The other end is always smooth.</summary>
    public Joint Joint => joint;

    public abstract Planar Offset(double s);

    /// <summary>The derivative of the offset in s.</summary>
    public abstract Planar Velocity(double s);

    /// <summary>The vector from the point at s to that at s + step, with no loss of digits on a short step.</summary>
    public abstract Planar Chord(double s, double step);

    /// <summary><see cref="Chord"/> for a padded row of steps.</summary>
    /// <param name="chords">Gets three rows: ρ, z, and the size of the velocity at each end.</param>
    public virtual void Chords(double s, double[] steps, RealMatrix chords)
    {
        for (int i = 0; i < chords.Columns; i++)
        {
            (chords[0, i], chords[1, i]) = Chord(s, steps[i]);
            chords[2, i] = Velocity(s + steps[i]).Length;
        }
    }

    public Planar Point(double s) => anchor + Offset(s);

    /// <summary>The outward unit normal.</summary>
    public Planar Normal(double s) => -sense * Velocity(s).Unit().Left();

    /// <summary>The size of the curvature, by a difference. It serves only to size panels and meshes.</summary>
    public double Curvature(double s)
    {
        double step = 1e-3 * length;
        double from = Math.Min(s, length - step);
        return Math.Abs(Velocity(from).TurnTo(Velocity(from + step))) / Chord(from, step).Length;
    }
}
