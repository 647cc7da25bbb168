namespace SurfaceModes;

/// <summary>
/// Star-shaped bodies that were each solved alone, at a degree of their own, and are then coupled. The same matrix
/// gives the dipoles at the next lower degrees, so it suits an ensemble.
/// </summary>
internal sealed class CoupledParticles
{
    // Empirical: the factor on the error in a gap, and how far beyond the tolerance the grids and the iteration aim.
    private const double GapFactor = 10;
    private const double AimOfGrids = 1e-3;
    private const double AimOfIteration = 1e-5;

    // A block between two bodies is at most about a tenth of the operator, so it may leave out this much more.
    private const double AimOfFactors = 10 * AimOfGrids;

    // What the iteration leaves in the faintest dipole, and rounding in a resonant one, as a share of the tolerance.
    private const double AimOfFaintest = 0.1;

    private readonly Arrangement arrangement;
    private readonly DrivenSpace[] spaces;
    private readonly DrivenSpace[] coarserSpaces;

    /// <param name="arrangement">Of one material, with no cores and no substrate.</param>
    /// <param name="alone">Each body's response by the boundary method.</param>
    /// <param name="fields">Each acts on the first body only.</param>
    /// <param name="tolerance">That of the dipoles.</param>
    /// <param name="leastLoss">
    /// The least |Im ε|/|ε − 1| that will be asked for. On a resonance, a dipole has the relative error of the matrix
    /// over this. With 0 the matrix keeps all its digits.
    /// </param>
    /// <param name="withCoarser">Whether <see cref="CoarserDipoles"/> will be asked for.</param>
    public CoupledParticles(
        Arrangement arrangement,
        IEnumerable<ModalResponse> alone,
        IEnumerable<Vector3D> fields,
        double tolerance,
        double leastLoss = 0,
        bool withCoarser = false
    )
    {
        this.arrangement = arrangement;
        BoundaryBody[] parts = [.. alone.Select(each => new BoundaryBody(each))];
        int[] sizes = [.. parts.Select(part => part.Operator.Rows)];
        double ofEntries = tolerance * Math.Min(AimOfGrids, AimOfFaintest * leastLoss);
        var matrix = new BlockLowRankMatrix(sizes, Blocks(parts, tolerance), ofEntries);
        var (drives, readouts) = GalerkinDiscretisation.InSpace(arrangement, parts);
        double[] DriveOf(Vector3D field)
        {
            double[] drive = new double[matrix.Rows];
            for (int i = 0; i < drives[0].Columns; i++)
                drive[i] = field.Dot(drives[0].Point(i));
            return drive;
        }

        var dipoles = new DipoleReader(readouts);
        double residual = tolerance * Math.Min(AimOfIteration, AimOfFaintest * FaintestShare(arrangement));
        double[][] starts = [.. fields.Select(DriveOf)];
        bool hasCoarser = withCoarser && parts.All(part => CoarserDegree(part.Degree) > 0);
        Range[] none = [];
        Range[][] truncations = hasCoarser ? [none, HighestHarmonics(parts).ToArray()] : [none];

        // Both degrees share each reading of the matrix.
        var together = KrylovSpace.Together(
            matrix,
            truncations.SelectMany(_ => starts),
            [.. truncations.SelectMany(dropped => starts.Select(_ => dropped))]
        );
        DrivenSpace[] all = [.. together.Select(space => new DrivenSpace(space, dipoles, residual))];
        spaces = all[..starts.Length];
        coarserSpaces = all[starts.Length..];
    }

    /// <summary>Whether lower degrees were asked for, and every body has one.</summary>
    public bool HasCoarser => coarserSpaces.Length > 0;

    /// <summary>
    /// About the relative error in the resonances that a degree leaves in a body's narrowest gap. Between two spheres,
    /// the images gather at a depth ξ with cosh ξ = 1 + gap/diameter, and the error falls as exp(−2Nξ).
    /// </summary>
    public static double ErrorInGap(Arrangement arrangement, Body body, int degree) =>
        GapFactor * Math.Exp(-2 * degree * Math.Acosh(1 + arrangement.GapAround(body) / (2 * body.Solid.Reach)));

    /// <summary>The dipole of each body, in the unit of α·E.</summary>
    /// <param name="permittivity">Of all the bodies.</param>
    /// <param name="field">The number of one of the fields.</param>
    public ComplexVector[] Dipoles(Complex permittivity, int field) => DipolesIn(spaces[field], permittivity);

    /// <summary>As <see cref="Dipoles"/>, without each body's highest two degrees.</summary>
    public ComplexVector[] CoarserDipoles(Complex permittivity, int field) =>
        DipolesIn(coarserSpaces[field], permittivity);

    // A mode of symmetric bodies gains on every other degree only, so one degree less may show nothing.
    private static int CoarserDegree(int degree) => degree - 2;

    // A body's rows are its harmonics from degree 1 up.
    private static IEnumerable<Range> HighestHarmonics(BoundaryBody[] parts)
    {
        int first = 0;
        foreach (var part in parts)
        {
            int kept = Harmonics.Count(CoarserDegree(part.Degree)) - 1;
            yield return (first + kept)..(first + part.Operator.Rows);
            first += part.Operator.Rows;
        }
    }

    // A residual is relative to the driven body. Another's dipole is about (size/distance)³ of that one's, or more.
    private static double FaintestShare(Arrangement arrangement)
    {
        var driven = arrangement.Bodies[0].Position;
        return arrangement.Bodies.Skip(1).Min(body => Math.Pow(body.Solid.Size / (body.Position - driven).Length, 3));
    }

    private ComplexVector[] DipolesIn(DrivenSpace space, Complex permittivity)
    {
        double unitVolume = Math.Pow(arrangement.Scale, 3);
        var components = space.Dipoles(arrangement.MediaAt(permittivity));
        return DipoleReader.InSpace(components, unitVolume);
    }

    private IEnumerable<LowRankBlock> Blocks(BoundaryBody[] parts, double tolerance)
    {
        var coupling = new HarmonicCoupling(arrangement, -Math.Log(AimOfGrids * tolerance));
        (RealMatrix? Left, RealMatrix Right) FactorsOf(Pairing pairing)
        {
            var target = parts[pairing.Target.Number];
            var source = parts[pairing.Source.Number];
            if (pairing.IsSelf)
                return (null, target.Operator);

            // Equal bodies share their few blocks, and so can have them whole.
            bool areEqual = pairing.Target.Solid == pairing.Source.Solid;
            var factors = areEqual ? null : coupling.Factors(pairing, target, source, AimOfFactors * tolerance);
            if (factors is var (left, right))
                return (left, right);
            return (null, coupling.Between(pairing, target, source));
        }

        foreach (var (pairing, (left, right)) in Pairing.Share(arrangement.Alike, FactorsOf))
            yield return new(pairing.Target.Number, pairing.Source.Number, left, right);
    }
}
