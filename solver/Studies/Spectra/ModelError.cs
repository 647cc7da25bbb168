namespace SurfaceModes.Studies;

/// <summary>
/// What the quasi-static limit, or its correction, leaves out. No numerical estimate covers this. The limits are from
/// the comparison with Mie's series in the case retarded-table.
/// </summary>
/// <param name="polarisation">A unit field, or null for the mean over orientations.</param>
internal sealed class ModelError(Particle particle, Retarded retarded, Light light, Vector3D? polarisation)
{
    /// <summary>For a warning alone, it is enough to correct the modes of this strength.</summary>
    public const double FaintestForAWarning = 0.01;

    /// <summary>On spheres, a corrected peak's height is off by up to this factor times k²D/L.</summary>
    public const double HeightErrorPerSize = 0.5;

    // So it is 10% off here.
    private const double LargestSize = 0.2;

    // Beyond this k·r at a peak, the light's phase differs too much over the particle for one dipole.
    private const double LargestPhase = 1;

    // Beyond this Re n·k·r, the magnetic dipole, which resonates at π, begins to count.
    private const double LargestPhaseInside = 1.2;

    // On pairs of unequal spheres, the mixing of modes changes a spectrum by up to twice its first order.
    private const double MixingPerFirstOrder = 2;
    private const double LargestMixing = 0.1;

    private const string OnlyAtAPeak = "The correction holds only at a plasmon peak, and this range has none.";

    private readonly Spectrum corrected = retarded.Spectrum(polarisation);
    private readonly Lazy<double[]> mixing = new(() => retarded.Mixing(polarisation));

    /// <summary>The most that the mixing of modes would change, as a share of the greatest extinction.</summary>
    public double Mixing => MixingPerFirstOrder * mixing.Value.Max(Math.Abs) / corrected.Extinction().Max();

    // Elsewhere, terms of the same order count as much, and the correction has none of them.
    private bool HasPlasmonPeak => corrected.Peaks().Any(IsPlasmon);

    /// <summary>The size of the correction where it matters: the largest k²D/L at a peak.</summary>
    public double Size => Tops().Max(retarded.SizeAt);

    /// <summary>How good the correction is expected to be, or null if the particle is too large to say.</summary>
    public string? Expectation()
    {
        if (WhyTooLarge() is not null || !HasPlasmonPeak)
            return null;

        string percent = Numbers.Plain(100 * (HeightErrorPerSize * Size + Mixing), 1);
        return $"Corrected for retardation, with k²D/L up to {Numbers.Rounded(Size, 2)}. Going by Mie's series for "
            + $"metal spheres, a peak's height may still be {percent}% off, and the far wings more. "
            + "No error estimate covers that.";
    }

    /// <summary>The warning beside a corrected spectrum, or null.</summary>
    public string? OfCorrected()
    {
        if (WhyTooLarge() is { } cause)
        {
            return $"The particle is too large even for the retardation correction: {cause}. "
                + "Peaks may be over 10% off, or missing, and no error estimate covers that. Use a full-wave solver.";
        }

        return HasPlasmonPeak ? null : $"{OnlyAtAPeak} These values may be no better than the quasi-static ones.";
    }

    /// <summary>The warning beside a quasi-static spectrum, or null. It has figures only where they hold.</summary>
    /// <param name="option">How the user asks for the correction.</param>
    /// <param name="errorEstimate">That of the response, which the figures come from.</param>
    public string? OfQuasiStatic(Spectrum quasiStatic, string option, double errorEstimate = 0)
    {
        const string tooLarge = "The particle is too large for the quasi-static limit.";
        const string notCovered = "No error estimate covers that.";
        if (WhyTooLarge() is { } cause)
            return $"{tooLarge} {notCovered} It is too large even for {option}: {cause}. Use a full-wave solver.";
        if (EffectOn(quasiStatic) is not { } effect)
            return null;

        string would = RoughResult.IsRough(errorEstimate)
            ? "This solution is too rough to say what retardation would change."
            : $"Retardation would {effect}.";
        bool wouldHelp = HasPlasmonPeak || quasiStatic.Peaks().Any(IsPlasmon);
        return $"{tooLarge} {would} {notCovered} {(wouldHelp ? $"Use {option}." : OnlyAtAPeak)}";
    }

    private bool IsPlasmon(SpectralPeak peak) => retarded.Permittivities[corrected.IndexOf(peak)].Real < 0;

    private string InWords(PeakMove move)
    {
        string Unknown(string cause) => $"change {move.Subject} by an unknown amount, since {cause}";

        if (!IsPlasmon(move.Before))
            return Unknown("that is no plasmon");
        if (move.After is not { } after)
            return move.InWords(doubt: 0);

        // What is little beside the tallest peak can be much of a lesser one.
        int top = corrected.IndexOf(after);
        double mixed = MixingPerFirstOrder * Math.Abs(mixing.Value[top]) / after.ExtinctionNm2;
        return mixed > LargestMixing
            ? Unknown("it mixes that mode with others")
            : move.InWords(HeightErrorPerSize * retarded.SizeAt(top) + mixed);
    }

    private string? EffectOn(Spectrum quasiStatic)
    {
        const int mostNamed = 3;
        var moves = PeakMove.ThatMatter(quasiStatic, share => retarded.Spectrum(polarisation, share));
        return moves.Length > 0
            ? string.Join("; and ", moves.Take(mostNamed).Select(InWords))
            : FlankChange.Between(quasiStatic, corrected)?.InWords();
    }

    private string? WhyTooLarge()
    {
        if (Size > LargestSize)
            return Invariant($"k²D/L reaches {Size:0.00}, and the limit is {LargestSize}");

        double phase = particle.Arrangement.Extent * Tops().Max(light.Wavenumber);
        if (phase > LargestPhase)
            return Invariant($"k·r reaches {phase:0.00}, and the limit is {LargestPhase}");

        double inside = particle.Arrangement.Scale * light.Wavelengths.Select((_, i) => WavenumberInside(i)).Max();
        if (inside > LargestPhaseInside)
            return Invariant($"k·r inside it reaches {inside:0.00}, and the limit is {LargestPhaseInside}");

        return Mixing > LargestMixing
            ? "retardation mixes modes that the correction takes one by one, "
                + Invariant($"which may change the spectrum by up to {100 * Mixing:0}% of its peak")
            : null;
    }

    private double WavenumberInside(int i) =>
        Light.IsConductor(retarded.Permittivities[i])
            ? 0
            : light.Wavenumber(i) * Complex.Sqrt(retarded.Permittivities[i]).Real;

    // The indices of the peaks that count, and of the greatest extinction, which may be at an end of the range.
    private IEnumerable<int> Tops()
    {
        double[] extinction = corrected.Extinction();
        double greatest = extinction.Max();
        var peaks = corrected.Peaks().Where(peak => peak.ExtinctionNm2 >= PeakMove.Minor * greatest);
        return peaks.Select(corrected.IndexOf).Append(Array.IndexOf(extinction, greatest));
    }
}
