namespace SurfaceModes.Harness;

/// <summary>The resonance that a field along one direction excites most strongly.</summary>
internal sealed class ResonanceQuantity(Vector3D applied) : Quantity
{
    // Modes this close, relative to their permittivity, are one level. Weights this close are a tie.
    private const double SameLevel = 1e-6;

    public override string Label => $"resonance for field {Numbers.Rounded(applied)}";

    public override int? Count => 1;

    public override double[] Measure(Trial trial, double[] reference) =>
        [Strongest(trial.Answer.BrightModes(), applied)];

    public override double[] ClosedForm(string name, Particle particle) =>
        [Strongest(ExactEllipsoid(particle).Modes, applied)];

    public override Residuals? Residuals(Answer answer) =>
        answer.Residuals(new(Strongest(answer.BrightModes(), applied), Loss), applied);

    /// <summary>
    /// The level that the field drives most. A degenerate level counts whole, so its basis plays no part.
    /// </summary>
    public static double Strongest(IEnumerable<Mode> modes, Vector3D field)
    {
        double Weight(Mode mode) => mode.Strength * Math.Pow(mode.Axis.Dot(field), 2);

        Mode[] all = [.. modes];
        if (all.Length == 0 || !all.All(mode => double.IsFinite(mode.Permittivity + Weight(mode))))
            return double.NaN;

        var levels = Levels(all);
        double most = levels.Max(level => level.Sum(Weight));
        var strongest = levels.Find(level => level.Sum(Weight) >= most - SameLevel * Math.Abs(most)) ?? levels[0];
        return strongest.Sum(mode => Weight(mode) * mode.Permittivity) / strongest.Sum(Weight);
    }

    private static List<List<Mode>> Levels(Mode[] modes)
    {
        List<List<Mode>> levels = [];
        double previous = double.NegativeInfinity;
        foreach (var mode in modes.OrderBy(mode => mode.Permittivity))
        {
            if (mode.Permittivity - previous > SameLevel * Math.Abs(mode.Permittivity))
                levels.Add([]);
            levels[^1].Add(mode);
            previous = mode.Permittivity;
        }

        return levels;
    }
}

/// <summary>A property of each of the three brightest modes, in rising order of permittivity.</summary>
internal sealed class BrightestQuantity(string name, Func<Mode, double> property) : Quantity
{
    public static readonly BrightestQuantity Resonances = new("resonance", mode => mode.Permittivity);
    public static readonly BrightestQuantity Strengths = new("strength", mode => mode.Strength);

    public override string Label => $"three brightest {name}s";

    public override int? Count => 3;

    public override double[] Measure(Trial trial, double[] reference) => From(trial.Answer.BrightModes());

    public override double[] ClosedForm(string name, Particle particle) => From(ExactEllipsoid(particle).Modes);

    public double[] From(IEnumerable<Mode> modes) => [.. Mode.ThreeBrightest(modes).Select(property)];

    protected override string FullNameOf(int index, int count) => name;
}

/// <summary>The places of the peaks of |αE|, rising.</summary>
internal sealed class PeaksQuantity(Vector3D applied) : Quantity
{
    public override string Label => $"peaks for field {Numbers.Rounded(applied)}";

    public override int? Count => null;

    // The search for a maximum stops at 1e-9 of its width.
    public override double RoundOff => 1e-10;

    public override double[] Measure(Trial trial, double[] reference) =>
        [.. trial.Answer.Peaks(applied).Select(peak => peak.Permittivity)];

    // A plain scan for zeros of d|αE|²/dε, which shares nothing with the solver's search.
    public override double[] ClosedForm(string name, Particle particle)
    {
        var ellipsoid = ExactEllipsoid(particle);
        double Rise(double at) =>
            ellipsoid.Axes.Sum(axis =>
            {
                Complex contrast = new(at - 1, Loss);
                Complex gap = 1 + axis.Depolarization * contrast;
                return Math.Pow(axis.Direction.Dot(applied), 2)
                    * (Complex.Conjugate(contrast / gap) / (gap * gap)).Real;
            });

        const double step = Loss / 10;
        double first = ellipsoid.Modes.Min(mode => mode.Permittivity) - 1;
        double threshold = 0.1 * 3 * ellipsoid.Volume * double.Hypot(3, Loss) / Loss;
        return
        [
            .. Enumerable
                .Range(0, (int)(-first / step))
                .Select(i => first + i * step)
                .Where(at => Rise(at) > 0 && Rise(at + step) <= 0)
                .Select(at => Bisect(Rise, at, at + step))
                .Where(at => (ellipsoid.Polarizability(new(at, Loss)) * applied).Length >= threshold),
        ];
    }

    public override Residuals? Residuals(Answer answer) => new ResonanceQuantity(applied).Residuals(answer);

    protected override string NameOf(int index, int count) => Invariant($"peak {index + 1} of {count}");

    private static double Bisect(Func<double, double> falling, double low, double high)
    {
        for (int halving = 0; halving < 50; halving++)
            (low, high) = falling((low + high) / 2) > 0 ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return low;
    }
}
