using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

/// <summary>
/// Tests the suite itself: each plausible fault, wrapped around the solver, must fail a built-in case.
/// </summary>
public class FaultTests
{
    private const double Nudge = 1 + 1e-6;

    // Most faults spoil the same few answers.
    private static readonly ConditionalWeakTable<Particle, ConcurrentDictionary<MethodAtDegree, Answer>> Solved = [];

    // Quick cases come first, since the search stops at the first catch.
    private static readonly BenchmarkCase[] Cases =
    [
        .. new[]
        {
            "sphere",
            "triaxial",
            "four-bumps",
            "rippled-sphere",
            "rounded-cube",
            "prolate-1.5",
            "tilted-rod",
            "three-bumps",
        }
            .Union(CaseLibrary.BuiltInNames)
            .Select(CaseLibrary.BuiltIn),
    ];

    private static readonly Dictionary<string, Solver> Faults = new()
    {
        ["Im eps dropped"] = After(a => a with { Polarizability = eps => a.Polarizability(eps.Real + 1e-9) }),
        ["Im eps negated"] = After(a => a with { Polarizability = eps => a.Polarizability(Complex.Conjugate(eps)) }),
        ["eps inverted"] = After(a => a with { Polarizability = eps => a.Polarizability(1 / eps) }),
        ["4 pi missing"] = Alpha(alpha => 1 / (4 * Math.PI) * alpha),
        ["the square of the radius"] = (particle, method) =>
            Alpha(alpha => 1 / particle.Arrangement.Scale * alpha)(particle, method),
        ["the paper's gamma(1, 0)"] = Alpha(alpha =>
            ComplexTensor.Of((i, j) => alpha[i, j] * (j == 2 ? -Math.Sqrt(0.5) : 1))
        ),
        ["x and y swapped"] = Alpha(alpha => alpha.Turned(new(Vector3D.UnitY, Vector3D.UnitX, Vector3D.UnitZ))),
        ["off-diagonal entries dropped"] = Alpha(alpha => ComplexTensor.Of((i, j) => i == j ? alpha[i, j] : 0)),
        ["the tensor transposed"] = Alpha(alpha => alpha.Transposed()),
        ["single precision"] = Alpha(alpha =>
            ComplexTensor.Of((i, j) => new((float)alpha[i, j].Real, (float)alpha[i, j].Imaginary))
        ),
        ["1e-6 in the polarizability"] = Alpha(alpha => Nudge * alpha),
        ["NaN in one entry"] = Alpha(alpha => ComplexTensor.Of((i, j) => (i, j) == (1, 2) ? double.NaN : alpha[i, j])),
        ["1e-6 in the resonances"] = EachMode(mode => mode with { Permittivity = Nudge * mode.Permittivity }),
        ["1e-6 in the strengths"] = EachMode(mode => mode with { Strength = Nudge * mode.Strength }),
        ["NaN in a resonance"] = EachMode(mode => mode.Axis.Y > 0.9 ? mode with { Permittivity = double.NaN } : mode),
        ["dipole axes rolled"] = EachMode(mode => mode with { Axis = new(mode.Axis.Z, mode.Axis.X, mode.Axis.Y) }),
        ["modes picked by position"] = After(a =>
            a with
            {
                BrightModes = () => [.. a.Modes().OrderBy(mode => mode.Permittivity)],
            }
        ),
        ["a degenerate mode listed once"] = After(a =>
            a with
            {
                Modes = () => [.. a.Modes().DistinctBy(mode => Math.Round(mode.Permittivity, 8))],
            }
        ),
        ["1e-6 in the volume"] = After(a => a with { Volume = Nudge * a.Volume }),
        ["a peak lost"] = After(a => a with { Peaks = field => [.. a.Peaks(field).Skip(1)] }),
        ["the field's sign"] = After(a => a with { Field = (eps, field, point) => -1 * a.Field(eps, field, point) }),
        ["the residuals swapped"] = After(a =>
            a with
            {
                Residuals = (eps, field) => a.Residuals(eps, field) is var (e1, e2) ? new(e2, e1) : null,
            }
        ),
        ["theta and phi swapped"] = Before(shape =>
            shape.With(bumps: shape.Bumps.Select(bump => new Bump(bump.Phi, bump.Theta, bump.Height, bump.Width)))
        ),
        ["the half missing from the Gaussian"] = Before(shape =>
            shape.With(
                bumps: shape.Bumps.Select(bump => new Bump(
                    bump.Theta,
                    bump.Phi,
                    bump.Height,
                    bump.Width / Math.Sqrt(2)
                ))
            )
        ),
        ["the scale ignored"] = Before(shape => shape.With(scale: 1)),
        ["the exponent ignored"] = Before(shape => new(shape.SemiAxes, 2, shape.Scale, shape.Bumps, shape.Harmonics)),
        ["a Condon-Shortley sign"] = Before(shape =>
            new(
                shape.SemiAxes,
                shape.Exponent,
                shape.Scale,
                shape.Bumps,
                shape.Harmonics.Select(r => new Ripple(r.L, r.M, r.M % 2 == 0 ? r.Amplitude : -r.Amplitude))
            )
        ),
        ["the degree capped at 7"] = (particle, method) =>
            Sound(particle, method with { Degree = Math.Min(7, method.Degree) }),
        ["the other test functions"] = (particle, method) =>
            Sound(particle, method with { TestFunctions = TestFunctions.Angular }),
        ["too few rings in the projection"] = (particle, method) =>
            method.Method == MethodCatalogue.Projection
                ? Answer.Of(
                    ProjectionResponse.Of(
                        particle.Shape!,
                        method.Degree,
                        method.TestFunctions,
                        SphereRule.Batches(method.Degree + 3)
                    )
                )
                : Sound(particle, method),
        ["too few points in the boundary method"] = (particle, method) =>
            method.Method == MethodCatalogue.Boundary
                ? Answer.Of(
                    BoundaryResponse.Of(
                        particle.Shape!,
                        method.Degree,
                        BoundaryQuadrature.For(particle.Shape!, method.Degree, gain: 6),
                        1e-13
                    )
                )
                : Sound(particle, method),
    };

    // These leave the other methods alone, so only the cases for bodies of revolution can catch them.
    private static readonly Dictionary<string, Solver> FaultsOfRevolution = new()
    {
        ["2 pi for order 1"] = Alpha(alpha => ComplexTensor.Of((i, j) => (i < 2 ? 2 : 1) * alpha[i, j])),
        ["the orders swapped"] = EachMode(mode => mode with { Order = 1 - mode.Order }),
        ["a twofold mode listed once"] = After(a =>
            a with
            {
                BrightModes = () => [.. a.BrightModes().DistinctBy(mode => mode.Permittivity)],
            }
        ),
        ["no order above 3"] = After(a => a with { Modes = () => [.. a.Modes().Where(mode => mode.Order < 4)] }),
        ["the axis always along z"] = Alpha(alpha => ComplexTensor.Of((i, j) => i == j ? alpha[i, j] : 0)),
        ["a conductor as eps = 1e6"] = After(a =>
            a with
            {
                Polarizability = eps => a.Polarizability(Complex.IsFinite(eps) ? eps : 1e6),
            }
        ),
        ["the sine's field dropped"] = After(a =>
            a with
            {
                Field = (eps, field, point) => a.Field(eps, field with { Y = 0 }, point),
            }
        ),
        ["a length without the caps"] = OfCylinder(rod =>
            Cylinder.Rod(rod.Diameter, rod.Height + 2 * rod.Rounding, rod.Rounding)
        ),
        ["a rounding off by 1e-6"] = OfCylinder(rod => Cylinder.Rod(rod.Diameter, rod.Height, rod.Rounding / Nudge)),
        ["sharp edges rounded a little"] = OfCylinder(rod =>
            Cylinder.Rod(rod.Diameter, rod.Height, Math.Max(rod.Rounding, 1e-3))
        ),
        ["no more than six nodes"] = (particle, method) =>
            Sound(particle, method with { Degree = Math.Min(6, method.Degree) }),
        ["strengths a millionth off"] = EachMode(mode => mode with { Strength = Nudge * mode.Strength }),
    };

    // These act on the text of an assembly, or on its dipoles, so only the cases for assemblies can catch them.
    private static readonly Dictionary<string, Solver> FaultsOfAssemblies = new()
    {
        ["no coupling"] = (particle, method) =>
            Sound(particle.Arrangement.Substrate is null ? Spread(particle, 1000) : particle, method),
        ["positions a millionth off"] = (particle, method) => Sound(Spread(particle, Nudge), method),
        ["the substrate ignored"] = Rewritten(@"(?s)\[substrate\].*", ""),
        ["the image's sign"] = Rewritten("permittivity = \"2.25\"", "permittivity = 0.4444444444444444"),
        ["the substrate's loss dropped"] = Rewritten("\"-10\\+1i\"", "-10"),
        ["the substrate at its image's depth"] = Rewritten("height = -1.02", "height = -2.04"),
        ["a body's own permittivity ignored"] = Rewritten("permittivity = \"-5\\+0.5i\"", ""),
        ["a core's contrast against the medium"] = Rewritten("permittivity = \"2.1\"", "permittivity = 8.4"),
        ["a core always in the middle"] = Rewritten(@"position = \[0, 0, 0.2\]", ""),
        ["the orientation ignored"] = Rewritten("(?m)^axis = .*", ""),
        ["the spin ignored"] = Rewritten("spin = .*", ""),
        ["bodies counted from 1"] = After(a =>
            a with
            {
                Dipoles = (eps, drive) => a.Dipoles(eps, drive with { Body = Math.Max(0, drive.Body - 1) }),
            }
        ),
        ["the dipoles in reverse"] = After(a =>
            a with
            {
                Dipoles = (eps, drive) => [.. a.Dipoles(eps, drive).Reverse()],
            }
        ),
        ["strengths for each body's volume"] = EachMode(mode => mode with { Strength = 2 * mode.Strength }),
        ["no field in the substrate"] = After(a =>
            a with
            {
                Field = (eps, field, point) => point.Z < -1.02 ? default : a.Field(eps, field, point),
            }
        ),
        ["only dipoles coupled"] = (particle, method) =>
            Sound(particle, method.Method == MethodCatalogue.Boundary ? method with { Degree = 1 } : method),
    };

    public static TheoryData<string> NamesOfAssemblies => [.. FaultsOfAssemblies.Keys];

    public static TheoryData<string> NamesOfRevolution => [.. FaultsOfRevolution.Keys];

    public static TheoryData<string> FaultNames => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void The_built_in_cases_catch(string fault) =>
        Assert.Contains(Cases, benchmark => Fails(benchmark, Faults[fault]));

    [Theory]
    [MemberData(nameof(NamesOfRevolution))]
    public void The_cases_for_bodies_of_revolution_catch(string fault)
    {
        Answer Faulty(Particle particle, MethodAtDegree method) =>
            method.Method == MethodCatalogue.Revolution
                ? FaultsOfRevolution[fault](particle, method)
                : Sound(particle, method);
        string[] quickFirst = ["revolved-prolate", "revolved-oblate", "rod-3", "rod-growth", "cylinder-sharp"];
        Assert.Contains(quickFirst.Select(Named), benchmark => Fails(benchmark, Faulty));
    }

    // One entry of the reactions is off, or there are none.
    [Theory]
    [InlineData("emitter-near-sphere", 0, 1, 1.00001)]
    [InlineData("emitter-by-rod", 1, 1, 1.00001)]
    [InlineData("electron-by-rod", 1, 1, 1.001)]
    [InlineData("far-emitter", 2, 2, 1.00001)]
    [InlineData("emitter-pair", 3, 0, 1.001)]
    [InlineData("emitter-pair", 3, 0, double.NaN)]
    [InlineData("emitter-pair", -1, -1, 1)]
    [InlineData("electron-by-rod", -1, -1, 1)]
    public void The_cases_for_sources_catch(string name, int row, int column, double factor)
    {
        Complex[,] Changed(Complex[,] reactions)
        {
            if (row < 0)
                return new Complex[0, 0];

            reactions[row, column] *= factor;
            return reactions;
        }

        var faulty = After(a => a with { Reactions = sources => eps => Changed(a.Reactions(sources)(eps)) });
        var runner = new CaseRunner(CaseLibrary.BuiltIn(name), faulty);
        Assert.Equal(Verdict.Fail, runner.Run(CaseLibrary.BuiltIn(name).Checks[0]).Verdict);
    }

    [Theory]
    [MemberData(nameof(NamesOfAssemblies))]
    public void The_cases_for_assemblies_catch(string fault)
    {
        string[] quickFirst =
        [
            "sphere-on-glass",
            "sphere-on-mirror",
            "sphere-pair",
            "sphere-on-silicon",
            "nanoegg",
            "coated-spheroid",
            "rough-on-glass",
            "coated-ellipsoid",
        ];
        Assert.Contains(quickFirst.Select(Named), benchmark => Fails(benchmark, FaultsOfAssemblies[fault]));
    }

    [Theory]
    [InlineData("the sign")]
    [InlineData("2 pi for order 1")]
    [InlineData("a length for an area")]
    [InlineData("the sphere's value")]
    public void The_cases_for_retardation_catch(string fault)
    {
        Answer Faulty(Particle particle, MethodAtDegree method)
        {
            double Wrong(RetardedMode mode) =>
                fault switch
                {
                    "the sign" => -mode.Retardation,
                    "2 pi for order 1" => mode.Retardation / (mode.Residue[0, 0].Magnitude > 1e-9 ? 2 : 1),
                    "a length for an area" => mode.Retardation / particle.Arrangement.Scale,
                    _ => 4 * particle.Arrangement.Scale * particle.Arrangement.Scale / 15,
                };

            var answer = Sound(particle, method);
            return answer with
            {
                RetardedModes = () =>
                    [.. answer.RetardedModes().Select(mode => mode with { Retardation = Wrong(mode) })],
            };
        }

        Assert.True(Fails(CaseLibrary.BuiltIn("retarded-prolate"), Faulty));
    }

    [Fact]
    public void An_assembly_s_text_alone_is_no_fault() =>
        Assert.False(Fails(CaseLibrary.BuiltIn("coated-spheroid"), Rewritten("x^", "")));

    [Fact]
    public void The_wrappers_alone_are_no_fault() =>
        Assert.All([Alpha(alpha => alpha), EachMode(mode => mode), Before(shape => shape.With())], solver =>
            Assert.DoesNotContain(Cases.Take(3), benchmark => Fails(benchmark, solver))
        );

    private static BenchmarkCase Named(string name) => Cases.Single(benchmark => benchmark.Name == name);

    private static Answer Sound(Particle particle, MethodAtDegree method) =>
        Solved.GetOrCreateValue(particle).GetOrAdd(method, _ => Answer.Solve(particle, method));

    private static bool Fails(BenchmarkCase benchmark, Solver solver) =>
        benchmark.Checks.Select(new CaseRunner(benchmark, solver).Run).Any(check => check.Verdict == Verdict.Fail);

    private static Solver After(Func<Answer, Answer> spoil) => (particle, method) => spoil(Sound(particle, method));

    private static Solver Before(Func<ParametricShape, ParametricShape> spoil) =>
        (particle, method) =>
            Sound(particle.Shape is ParametricShape parametric ? spoil(parametric) : particle, method);

    private static Solver Rewritten(string pattern, string replacement) =>
        (particle, method) =>
            Sound(
                ParticleFile.From(
                    TomlDocument.Parse(Regex.Replace(particle.ToToml(), pattern, replacement), "spoilt.toml")
                ),
                method
            );

    private static Solver OfCylinder(Func<Cylinder, Cylinder> spoil) =>
        (particle, method) =>
            Sound(
                particle is CylinderParticle { Cylinder: var rod } ? new CylinderParticle(spoil(rod)) : particle,
                method
            );

    private static Solver Alpha(Func<ComplexTensor, ComplexTensor> spoil) =>
        After(a => a with { Polarizability = eps => spoil(a.Polarizability(eps)) });

    private static Solver EachMode(Func<Mode, Mode> spoil) =>
        After(a =>
            a with
            {
                BrightModes = () => [.. a.BrightModes().Select(spoil)],
                Modes = () => [.. a.Modes().Select(spoil)],
            }
        );

    private static Particle Spread(Particle particle, double factor) =>
        (particle as AssemblyParticle)?.SpreadBy(factor) ?? particle;
}
