namespace SurfaceModes;

/// <summary>
/// D = −(1/8π) ∮∮ (n×E)·(n′×E′) |x − y| dS dS′ / ∫ |E|² dV, from a mode's potential φ on the surface. Integrating by
/// parts on both surfaces turns the numerator into (1/8π) ∮∮ φφ′ (n·n′ + (n·u)(n′·u))/|x − y| dS dS′, with the unit
/// vector u along x − y. The denominator follows from the strength f, since V·f = |∮ φ n dS|² / ∫ |E|² dV.
/// </summary>
/// <param name="Pairs">That double integral over 4π, as a matrix between the numbers that give φ.</param>
/// <param name="Drive">Three rows that give ∮ φ n dS.</param>
/// <param name="Unit">The length that both are in units of.</param>
internal sealed record RetardationForm(IOperator Pairs, RealMatrix Drive, double Unit)
{
    // Mixing only sizes the model's error, for which so many modes are enough. Those of one level do not mix.
    private const int MostMixed = 40;
    private const double SameLevel = 1e-7;

    /// <summary>What the operator may send out of a subspace, for an eigenvector in that to count.</summary>
    public double RitzResidual { get; init; } = 1e-9;

    /// <summary>
    /// The modes of an operator on charges. Their potentials are the eigenvectors of its transpose.
    /// </summary>
    /// <param name="readout">Three rows that give the dipole of a charge.</param>
    /// <param name="volume">The particle's, in the user's unit.</param>
    public IEnumerable<RetardedMode> ModesOf(IOperator onCharges, RealMatrix readout, double volume, ModeFilter matter)
    {
        var transposed = new ModalSystem(onCharges.Transposed(), readout, Drive, volume / Math.Pow(Unit, 3));
        var potentials = new OperatorModes(transposed, RitzResidual);
        return ModesOf(potentials.ShapesThat(matter));
    }

    /// <param name="shapes">Their vectors are their potentials.</param>
    public IEnumerable<RetardedMode> ModesOf(IEnumerable<ModeShape> shapes)
    {
        ModeShape[] given = [.. shapes];
        var potentials = new RealMatrix(2 * given.Length, Pairs.Rows);
        foreach (var (k, shape) in given.Index())
            potentials.Slice(2 * k, 2).AddAt(0, RealMatrix.PartsOf(shape.Vector));

        var images = given.Length == 0 ? potentials : Pairs.Apply(potentials);
        var integrated = given.Select(
            (shape, k) => Integrate(shape, potentials.Slice(2 * k, 2), images.Slice(2 * k, 2))
        );
        Integrated[] all = [.. integrated.OrderByDescending(each => each.Mode.Weight)];
        var brightest = all.Take(MostMixed);

        RetardedMode WithMixings(Integrated own)
        {
            var others = brightest.Where(other =>
                (other.Mode.Depolarization - own.Mode.Depolarization).Magnitude > SameLevel
            );
            return own.Mode with { Mixings = [.. others.Select(other => MixingOf(own, other))] };
        }

        return brightest.Select(WithMixings).Concat(all.Skip(MostMixed).Select(each => each.Mode));
    }

    // The two parts of a complex potential lie in one level, so both have the same D.
    private Integrated Integrate(ModeShape shape, RealMatrix parts, RealMatrix images)
    {
        var dipoles = parts.TimesTransposed(Drive);
        double pairs = Simd.Dot(parts[0], images[0]) + Simd.Dot(parts[1], images[1]);
        double dipoleSquared = Simd.Dot(dipoles[0], dipoles[0]) + Simd.Dot(dipoles[1], dipoles[1]);

        var (x, y, z) = shape.Residue;
        double energy = dipoleSquared / (x.X + y.Y + z.Z).Real;
        var mode = new RetardedMode(
            shape.Depolarization,
            Math.Pow(Unit, 3) * shape.Residue,
            Unit * Unit * pairs / (2 * energy)
        );
        // The residue is the dipole times the share.
        var alongDipole = dipoles[0, 0] * x + dipoles[0, 1] * y + dipoles[0, 2] * z;
        return new(mode, parts, images, 1 / dipoleSquared * alongDipole);
    }

    private Mixing MixingOf(Integrated own, Integrated other)
    {
        double pairs = Simd.Dot(own.Potential[0], other.Image[0]);
        return new(other.Mode, Math.Pow(Unit, 5) * pairs / 2 * ComplexTensor.Outer(own.Share, other.Share));
    }

    /// <param name="Image">What <see cref="Pairs"/> makes of the potential.</param>
    /// <param name="Share">How much of this potential a unit field along each axis excites.</param>
    private sealed record Integrated(RetardedMode Mode, RealMatrix Potential, RealMatrix Image, ComplexVector Share);
}
