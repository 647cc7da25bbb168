using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// A particle's response at every permittivity, from either method at one degree. ε is the particle's
/// permittivity over the medium's, and loss is Im ε &gt; 0. Safe to share between threads.
/// </summary>
public abstract class ModalResponse : IModalResponse
{
    /// <summary>The residual tolerance that leaves only round-off.</summary>
    internal const double FullAccuracy = 1e-13;

    private readonly Lazy<PoleExpansion> whole;
    private readonly Lazy<BlockKrylovModel> bright;
    private readonly Lazy<Mode[]> modes;
    private readonly Lazy<Mode[]> brightModes;
    private readonly ConcurrentDictionary<(PoleExpansion, double Loss), PeakSearch> searches = new();

    /// <param name="residualTolerance">
    /// How nearly a result from the bright subspace must solve the whole system.
    /// </param>
    private protected ModalResponse(Shape shape, int degree, ModalSystem system, double residualTolerance)
    {
        Shape = shape;
        Degree = degree;
        System = system;
        whole = new(() => new(system));

        // The projection's operator is far from normal, so a small residual would prove little: it is decomposed whole.
        int startSize = system.HasMonopole ? system.Operator.Rows : BlockKrylovModel.StartSize(residualTolerance);
        bright = new(() =>
            new BlockKrylovModel(system, whole, residualTolerance, startSize).Until(space => space.ResolvesBrightest())
        );
        modes = new(() => ModeList.Of(whole.Value.Poles, system.Volume));
        brightModes = new(() =>
            [
                .. ModeList
                    .Of(bright.Value.Expansion.Poles.Where(bright.Value.IsTrue), system.Volume)
                    .Where(mode => mode.Strength > 0),
            ]
        );
    }

    /// <summary>The particle's shape.</summary>
    public Shape Shape { get; }

    /// <summary>The highest degree N of the harmonics used.</summary>
    public int Degree { get; }

    /// <summary>The particle's volume.</summary>
    public double Volume => System.Volume * Math.Pow(Shape.Size, 3);

    /// <summary>
    /// All (N + 1)² − 1 modes, in falling order of strength. The cost grows as N⁶; <see cref="BrightModes"/> is far
    /// cheaper.
    /// </summary>
    public IReadOnlyList<Mode> Modes => modes.Value.AsReadOnly();

    /// <summary>
    /// The modes that a uniform field excites, in falling order of strength: the three brightest, and the fainter ones
    /// found with them.
    /// </summary>
    public IReadOnlyList<Mode> BrightModes => brightModes.Value.AsReadOnly();

    internal ModalSystem System { get; }

    internal BlockKrylovModel Bright => bright.Value;

    /// <summary>
    /// Tensors that take the place of its own, by permittivity. Auto fills them in before it returns.
    /// </summary>
    private protected Dictionary<Complex, ComplexTensor> Corrected { get; } = [];

    /// <summary>The tensor α in p = ε₀ ε_medium α E. A sphere of radius a has 4πa³(ε − 1)/(ε + 2).</summary>
    /// <exception cref="ResonanceException">The permittivity lies on a bright resonance.</exception>
    public ComplexTensor Polarizability(Complex permittivity)
    {
        permittivity = Conductor.Checked(permittivity);
        if (Corrected.TryGetValue(permittivity, out var corrected))
            return corrected;
        return Math.Pow(Shape.Size, 3) * SubspaceFor(permittivity).Expansion.Polarizability(permittivity);
    }

    /// <summary>
    /// The local maxima of |αE| over negative Re ε at Im ε = <paramref name="loss"/>, in rising order of Re ε.
    /// </summary>
    /// <param name="field">The field's direction.</param>
    /// <param name="loss">Im ε. The default is the paper's.</param>
    /// <param name="threshold">
    /// The least <see cref="Peak.RelativeHeight"/> that counts. The default is the paper's.
    /// </param>
    public IReadOnlyList<Peak> Peaks(Vector3D field, double loss = 0.01, double threshold = 0.1)
    {
        PeakSearch.RequireValid(loss, threshold);
        List<Peak> Search(BlockKrylovModel space) =>
            searches
                .GetOrAdd((space.Expansion, loss), key => new(key.Item1.Poles, key.Item1.Volume, key.Loss))
                .Find(field.Normalized(), threshold);

        var space = bright.Value;
        var peaks = Search(space);
        while (!space.IsWhole && !peaks.All(peak => space.Resolves(new(peak.Permittivity, loss))))
        {
            space = space.Larger;
            peaks = Search(space);
        }

        return peaks;
    }

    /// <summary>The potential and field that an excitation produces at one permittivity.</summary>
    /// <exception cref="ResonanceException">The permittivity lies on a resonance.</exception>
    /// <exception cref="ArgumentException">The excitation's degree exceeds <see cref="Degree"/>.</exception>
    public Solution Excite(Complex permittivity, Excitation excitation)
    {
        Complex finite = Conductor.Checked(permittivity);
        var state = excitation.Field is { } field
            ? UniformState(finite, field)
            : whole.Value.State(finite, DriveOf(excitation.Coefficients(Degree, Shape.Size)));
        return SolutionOf(finite, excitation, state);
    }

    /// <inheritdoc/>
    public ISolution InField(Complex permittivity, Vector3D field) => Excite(permittivity, Excitation.Uniform(field));

    /// <summary>
    /// The T-matrix, which takes the coefficients γ_lm of an excitation to the β_lm of its scattered
    /// potential. Rows and columns are numbered l² + l + m. A constant potential excites nothing.
    /// </summary>
    /// <exception cref="ResonanceException">The permittivity lies on a resonance.</exception>
    public Complex[,] TMatrix(Complex permittivity)
    {
        int count = Harmonics.Count(Degree);
        var matrix = new Complex[count, count];
        for (int j = 1; j < count; j++)
        {
            var solution = Excite(permittivity, new((Harmonics.DegreeOf(j), Harmonics.OrderOf(j), 1)));
            for (int i = 0; i < count; i++)
                matrix[i, j] = solution.Beta(Harmonics.DegreeOf(i), Harmonics.OrderOf(i));
        }

        return matrix;
    }

    /// <summary>The eigenvalues L of the poles whose sum is the polarizability at this permittivity.</summary>
    internal IEnumerable<double> SpectrumAt(Complex permittivity) => SubspaceFor(permittivity).Expansion.BrightPlaces;

    /// <summary>The state of <see cref="ModalSystem"/> in a uniform field.</summary>
    internal Complex[] UniformState(Complex permittivity, Vector3D field) =>
        SubspaceFor(permittivity).State(permittivity, Shape.Size * field);

    /// <summary>The right-hand side of <see cref="ModalSystem"/> for an applied potential.</summary>
    private protected abstract Complex[] DriveOf(Complex[] gamma);

    private protected abstract Solution SolutionOf(Complex permittivity, Excitation excitation, Complex[] state);

    private BlockKrylovModel SubspaceFor(Complex permittivity) =>
        bright.Value.Until(space => space.Resolves(permittivity));
}
