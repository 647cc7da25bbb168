namespace SurfaceModes;

/// <summary>
/// The retarded modes of one azimuthal order, for bodies on one axis. A potential is given at the nodes.
/// </summary>
/// <param name="order">0 for a dipole along the axis, and 1 for one across it.</param>
internal sealed class RingRetardation(Vector3D axis, int order, ModeFilter matter)
{
    // ∫ cos² mφ dφ. The drive and the kernel are per radian, so D needs it once more in its denominator.
    private double Turn => order == 0 ? 2 * Math.PI : Math.PI;

    public IEnumerable<RetardedMode> Of(NystromDiscretisation bodies)
    {
        RealMatrix Between(Pairing pairing)
        {
            var sources = new RingQuadrature(bodies.GridOf(pairing.Source), Kernel);
            var onCharges = pairing.IsSelf ? sources.OnItselfByMirror() : sources.Towards(bodies.TargetsOf(pairing));
            return OnPotentials(onCharges, bodies.GridOf(pairing.Source));
        }

        var arrangement = bodies.Layout.Arrangement;
        double FactorOf(Pairing pairing) => Math.Pow(bodies.SizeOf(pairing.Source), 3);
        var shared = Pairing.Share(bodies.Layout.Alike, Between);
        var blocks = shared.Select(each => arrangement.BlockOf(each.Pairing, each.Work, FactorOf(each.Pairing)));
        var pairs = new BlockMatrix([.. arrangement.Surfaces.Select(body => bodies.GridOf(body).Nodes.Length)], blocks);

        var system = bodies.DipoleOrders[order].Whole;
        var form = new RetardationForm(pairs, DipoleOrder.AlongZ(system.Drives[0][..pairs.Rows]), arrangement.Scale);
        var readout = DipoleOrder.AlongZ(system.Readouts[0][..pairs.Rows]);
        return form.ModesOf(system.Operator, readout, bodies.Volumes.Sum(), matter).Select(InSpace);
    }

    private RealMatrix OnPotentials(RealMatrix onCharges, NodeGrid sources) =>
        RealMatrix.Of(onCharges.Rows, onCharges.Columns, (i, j) => onCharges[i, j] * sources.Nodes[j].Area / Turn);

    private RetardedMode InSpace(RetardedMode mode)
    {
        Complex Projector(int i, int j) => order == 0 ? axis[i] * axis[j] : (i == j ? 1 : 0) - axis[i] * axis[j];

        ComplexTensor Spread(ComplexTensor alongZ) => alongZ[2, 2] * ComplexTensor.Of(Projector);

        return mode with
        {
            Residue = Spread(mode.Residue),
            Mixings = [.. mode.Mixings.Select(mixing => mixing with { Residue = Spread(mixing.Residue) })],
        };
    }

    // With c = 1 − cos φ and the chord d in the half-plane: R² = d² + 2ρρ′c, n·n′ loses n_ρ·n′_ρ·c, n·(x − y) is
    // n·d + n_ρ·ρ′c, and n′·(x − y) is n′·d − n′_ρ·ρc.
    private double Kernel(Target target, Spot source, Planar chord)
    {
        double product = target.Point.Rho * source.Rho;
        double gapSquared = chord.Dot(chord);
        var ring = RingIntegrals.Of(order, product, gapSquared);
        double above = RingIntegrals.Of(order + 1, product, gapSquared).Potential;
        double below = order == 0 ? above : RingIntegrals.Of(order - 1, product, gapSquared).Potential;

        // ∫ cos mφ·c/R, and ρρ′ ∫ cos mφ·c²/R³.
        double saggedPotential = ring.Potential - (above + below) / 2;
        double twiceSagged = (saggedPotential - gapSquared * ring.Sagged) / 2;

        var normal = target.Normal;
        var own = source.ProfileSegment.Normal(source.S);
        double radial = normal.Rho * own.Rho;
        double ofNormals = normal.Dot(own) * ring.Potential - radial * saggedPotential;
        double mixed = own.Dot(chord) * normal.Rho * source.Rho - normal.Dot(chord) * own.Rho * target.Point.Rho;
        double ofChord = normal.Dot(chord) * own.Dot(chord) * ring.Inverse + mixed * ring.Sagged - radial * twiceSagged;
        return ofNormals + ofChord;
    }
}
