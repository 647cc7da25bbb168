namespace SurfaceModes.Tests;

/// <summary>A toy method: a constant charge on each flat triangle, collocated at the centroids.</summary>
internal sealed class FlatTriangles()
    : BoundaryIntegralMethod("flat", new("method of flat triangles", 1, MaxDegree: 8, DefaultDegree: 3, [2, 3, 4]))
{
    // Its surface is not the body's own, so its residual would say nothing of that.
    public override bool GivesResidual => false;

    public override string? WhyNot(Arrangement bodies) => bodies.IsLone ? null : "it takes only one body";

    public override IDiscretisation Discretise(Arrangement bodies, Resolution resolution) =>
        new Facets(bodies, resolution.Degree);

    /// <summary>The unknowns are the triangles' charges, with lengths in the arrangement's unit.</summary>
    private sealed class Facets : IDiscretisation
    {
        private readonly Arrangement lone;
        private readonly (Vector3D Centroid, Vector3D Area)[] triangles;
        private readonly RealMatrix matrix;

        public Facets(Arrangement lone, int degree)
        {
            this.lone = lone;
            Degree = degree;
            var mesh = AssemblyMesh.OfSolid(lone.Bodies[0].Solid, 20 * degree * degree);
            triangles =
            [
                .. from index in Enumerable.Range(0, mesh.Triangles.Count)
                let corners = mesh.Corners(index)
                let centroid = 1 / (3 * Unit) * (corners.A + corners.B + corners.C)
                let area = 0.5 / (Unit * Unit) * (corners.B - corners.A).Cross(corners.C - corners.A)
                select (centroid, area),
            ];
            matrix = Assemble();
        }

        public int Degree { get; }

        public int Unknowns => triangles.Length;

        public IReadOnlyList<double> Volumes =>
            [Math.Pow(Unit, 3) * triangles.Sum(each => each.Centroid.Dot(each.Area)) / 3];

        private double Unit => lone.Scale;

        public IReadOnlyList<Sector> Project(SourceSet sources) => [Sector.OfEachSource(SystemOf(sources))];

        public IModeSearch SearchModes() => SystemOf(UniformField.AlongAxes).SearchModes(Volumes[0], residual: 1e-10);

        public Func<Vector3D, Induced>[] SingleLayers(Media media, Vector3D field)
        {
            var charges = SystemOf(new("field", [new UniformField(field)])).Charges(media, 0)[0];
            Induced At(Vector3D point)
            {
                Complex potential = 0;
                ComplexVector sum = default;
                foreach (var (triangle, charge) in triangles.Zip(charges))
                {
                    var chord = 1 / Unit * point - triangle.Centroid;
                    potential += Unit * charge / (4 * Math.PI * chord.Length);
                    sum += charge * ComplexVector.Of(FieldOfUnitCharge(chord));
                }

                double distance = lone.Bodies[0].DistanceOf(point) / Unit;
                return new(potential, sum, IsInside: distance < 0, Math.Abs(distance));
            }

            return [At];
        }

        private static Vector3D FieldOfUnitCharge(Vector3D chord) =>
            1 / (4 * Math.PI * Math.Pow(chord.Length, 3)) * chord;

        private RealMatrix Assemble()
        {
            double InwardFlux(int target, int source) =>
                target == source
                    ? 0
                    : -triangles[target]
                        .Area.Dot(FieldOfUnitCharge(triangles[target].Centroid - triangles[source].Centroid));

            // By Gauss's law each column of ½ − K* sums to 0, which gives the diagonal.
            var flux = RealMatrix.Of(Unknowns, Unknowns, InwardFlux);
            for (int source = 0; source < Unknowns; source++)
                flux[source, source] = -Enumerable.Range(0, Unknowns).Sum(target => flux[target, source]);

            // The eigenvalue 0 of a net charge, which nothing drives, is moved to ½.
            double whole = triangles.Sum(each => each.Area.Length);
            return RealMatrix.Of(Unknowns, Unknowns, (i, j) => flux[i, j] + 0.5 * triangles[i].Area.Length / whole);
        }

        private CoupledSystem SystemOf(SourceSet set)
        {
            RealMatrix Rows(Func<ISource, Vector3D, Vector3D, double> entry) =>
                RealMatrix.Of(set.Sources.Count, Unknowns, (k, i) =>
                    entry(set.Sources[k], Unit * triangles[i].Centroid, triangles[i].Area)
                );

            var drives = Rows((source, place, area) => source.Field(place).Dot(area));
            var readouts = Rows((source, place, _) => -source.Potential(place) / Unit);
            return new(lone, [(lone.Pairings.Single(), matrix)], [drives], [readouts]);
        }
    }
}
