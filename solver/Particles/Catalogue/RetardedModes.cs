namespace SurfaceModes;

/// <summary>A particle's bright modes with their retardation, from the response of any method.</summary>
internal sealed class RetardedModes
{
    /// <summary>Modes under this strength keep their quasi-static place.</summary>
    public const double Faintest = 1e-4;

    /// <param name="response">Of one body, or of bodies that <see cref="WhyNot"/> has nothing against.</param>
    /// <param name="faintest">The least strength that is corrected.</param>
    /// <param name="isRough">Whether three digits will do.</param>
    public RetardedModes(IModalResponse response, double faintest = Faintest, bool isRough = false)
    {
        var arrangement = (response as ArrangementResponse)?.Arrangement;
        if (arrangement is not null && WhyNot(arrangement) is { } cause)
            throw new RuleException("retardation", $"cannot be used here: {cause}");

        var matter = Above(faintest, arrangement?.Continuum);
        var modes = response switch
        {
            ModalResponse star => HarmonicRetardation.Of(star, matter),
            ArrangementResponse { Discretisation: IRetardable able } => able.RetardedModes(matter, isRough),
            _ => throw new RuleException("retardation", $"cannot be used here: this method gives no shapes of modes"),
        };
        All = [.. modes.OrderByDescending(mode => mode.Weight)];
    }

    /// <summary>The brightest first.</summary>
    public IReadOnlyList<RetardedMode> All { get; }

    /// <summary>Why these bodies cannot be corrected, as a clause. Null if they can.</summary>
    public static string? WhyNot(Arrangement arrangement)
    {
        if (arrangement.Substrate is not null)
            return "a substrate reflects the radiation, which the correction leaves out";
        return arrangement.WhyNoModes is { } cause ? $"it corrects modes, and there are none, since {cause}" : null;
    }

    /// <summary>What dynamic depolarization adds to the quasi-static polarizability.</summary>
    /// <param name="wavenumber">In the medium.</param>
    public ComplexTensor ChangeAt(Complex permittivity, double wavenumber)
    {
        ComplexTensor change = default;

        // The medium itself scatters nothing.
        if (permittivity == 1)
            return change;

        foreach (var mode in All)
            change += (1 / mode.Detuning(permittivity, wavenumber) - 1 / mode.Detuning(permittivity, 0)) * mode.Residue;
        return change;
    }

    /// <summary>What D between different modes would add to the polarizability, to first order.</summary>
    public ComplexTensor MixingAt(Complex permittivity, double wavenumber)
    {
        ComplexTensor sum = default;
        if (permittivity == 1)
        {
            return sum;
        }

        foreach (var mode in All)
        {
            Complex gain = wavenumber * wavenumber / mode.Detuning(permittivity, wavenumber);
            foreach (var (other, residue) in mode.Mixings)
                sum += gain / other.Detuning(permittivity, wavenumber) * residue;
        }

        return sum;
    }

    /// <summary>
    /// The size of the correction: k²|D|/L, averaged over the modes by how strongly each responds. Where 1/|ε − 1|
    /// exceeds L, that takes its place, since the mode is then far from its resonance.
    /// </summary>
    public double SizeAt(Complex permittivity, double wavenumber)
    {
        if (permittivity == 1 || All.Count == 0)
            return 0;

        double Response(RetardedMode mode) =>
            mode.Weight / Math.Pow(mode.Detuning(permittivity, wavenumber).Magnitude, 2);
        double Size(RetardedMode mode) =>
            wavenumber
            * wavenumber
            * Math.Abs(mode.Retardation)
            / Math.Max(mode.Depolarization.Real, 1 / (permittivity - 1).Magnitude);

        return All.Sum(mode => Response(mode) * Size(mode)) / All.Sum(Response);
    }

    private static ModeFilter Above(double faintest, ContinuousSpectrum? continuum) =>
        (depolarization, strength) => strength >= faintest && continuum?.Explains(depolarization) != true;
}
