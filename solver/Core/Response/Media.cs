namespace SurfaceModes;

/// <summary>The permittivities at one frequency, each over the medium's.</summary>
/// <param name="Inside">Just inside each surface.</param>
/// <param name="Outside">Just outside each.</param>
/// <param name="Substrate">1 if there is none.</param>
/// <param name="Asked">What a body with no permittivity or material of its own has taken.</param>
internal sealed record Media(Complex[] Inside, Complex[] Outside, Complex Substrate, Complex Asked)
{
    /// <summary>No shell is thin enough to resonate beyond this |ε|.</summary>
    public const double BeyondResonances = 1e8;

    // Beyond this, 1/ε is round-off.
    private const double LeastConducting = 1e13;

    /// <summary>Its place in a list of media, if the sources differ from one to the next.</summary>
    public int? Row { get; init; }

    /// <summary>Those of the bodies, and that of the substrate.</summary>
    public IEnumerable<Complex> All => Inside.Append(Substrate);

    /// <summary>The charge of a source's image, over the source's.</summary>
    public Complex Reflection => ReflectionOf(Substrate);

    public bool HasConductor => Inside.Any(Conducts);

    /// <summary>γ, the distance from 0 to the convex hull of all the permittivities and the medium's 1.</summary>
    public double Coercivity
    {
        get
        {
            // The hull holds 1, so it holds 0 too if its corners spread over half a turn.
            Complex[] corners = [.. Inside.Length > 1 ? Inside.Distinct() : Inside, Substrate, 1];
            var (least, most) = (0.0, 0.0);
            double distance = 1;
            foreach (var from in corners)
            {
                (least, most) = (Math.Min(least, from.Phase), Math.Max(most, from.Phase));
                foreach (var to in corners)
                    distance = Math.Min(distance, DistanceOfSegment(from, to));
            }

            return most - least >= Math.PI ? 0 : distance;
        }
    }

    /// <summary>About what the bound multiplies a residual's energy by, relative to the reaction.</summary>
    public double BoundGain => Coercivity is > 0 and var coercivity ? Math.Pow(Largest, 2) / coercivity : Largest;

    /// <summary>The same relative to Im J, which is only about 4·Im ε/|ε|² of the reaction.</summary>
    public double BoundGainInLoss
    {
        get
        {
            double loss = All.Max(each => Math.Abs(each.Imaginary));
            return loss == 0 ? BoundGain : BoundGain * Math.Max(1, Math.Pow(Largest, 2) / (4 * loss));
        }
    }

    private double Largest => Inside.Max(each => Conducts(each) ? 1 : 1 + each.Magnitude);

    public static Media OfOneBody(Complex permittivity) => new([Conductor.Checked(permittivity)], [1], 1, permittivity);

    public static Complex ReflectionOf(Complex substrate) => (1 - substrate) / (1 + substrate);

    public static bool Conducts(Complex permittivity) => permittivity.Magnitude > LeastConducting;

    /// <summary>The same, with every body beyond some |ε| as a conductor.</summary>
    public Media AsConductors(double beyond)
    {
        bool IsNear(Complex permittivity) => permittivity.Magnitude > beyond && !Conducts(permittivity);
        Complex[] Limits(Complex[] all) =>
            [.. all.Select(each => IsNear(each) ? Conductor.Checked(Conductor.Permittivity) : each)];
        return Inside.Any(IsNear) ? this with { Inside = Limits(Inside), Outside = Limits(Outside) } : this;
    }

    /// <summary>The permittivity inside a surface over that outside it.</summary>
    public Complex ContrastOf(int surface)
    {
        if (Inside[surface] == Outside[surface])
            return 1;
        return Outside[surface] == 0 ? Conductor.Checked(Conductor.Permittivity) : Inside[surface] / Outside[surface];
    }

    public bool Equals(Media? other) =>
        other is not null && Row == other.Row && Substrate == other.Substrate && Inside.SequenceEqual(other.Inside);

    public override int GetHashCode() => Inside.Aggregate(HashCode.Combine(Substrate, Row), HashCode.Combine);

    private static double DistanceOfSegment(Complex from, Complex to)
    {
        Complex along = Complex.Conjugate(to - from);
        bool passesBy = (from * along).Real < 0 && (to * along).Real > 0;
        double twiceTriangle = Math.Abs((from * Complex.Conjugate(to)).Imaginary);
        return passesBy ? twiceTriangle / along.Magnitude : Math.Min(from.Magnitude, to.Magnitude);
    }
}
