using System.Collections.Concurrent;
using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("SurfaceModes.Tests.ReportingFramework", "SurfaceModes.Tests")]

namespace SurfaceModes.Tests;

/// <summary>Gathers the tables of a test run into the report that <c>surfmodes certify</c> would write.</summary>
internal static class TestReport
{
    private static readonly ConcurrentDictionary<(Section, string), CaseResult> Results = new();

    private static string Folder => Repository.PathTo("artifacts", "report");

    /// <summary>Runs something for the report, and fails the test with its tables unless it passes. A crash is reported too.</summary>
    public static void Require(string name, Section section, Func<CaseResult> run)
    {
        CaseResult result;
        try
        {
            result = Results[(section, name)] = run();
        }
        catch (Exception error)
        {
            Results[(section, name)] = new(name, section, $"It could not be run: {error.Message}", "", []);
            throw;
        }

        if (!result.Passed)
            Assert.Fail(TextReport.Of(result));
    }

    /// <summary>A run that dies must not leave the report of the run before.</summary>
    public static void Clear()
    {
        if (Directory.Exists(Folder))
            Directory.Delete(Folder, recursive: true);
    }

    public static void Write() =>
        ReportFolder.Write(Certificate.Of(Results.Values.OrderBy(result => result.Section).ThenBy(result => result.Name, StringComparer.Ordinal)), Folder);
}

/// <summary>Writes the report once every test has ended, passed or not.</summary>
public sealed class ReportingFramework(IMessageSink sink) : XunitTestFramework(sink)
{
    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) => new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class Executor(AssemblyName name, ISourceInformationProvider source, IMessageSink sink) : XunitTestFrameworkExecutor(name, source, sink)
    {
        protected override async void RunTestCases(IEnumerable<IXunitTestCase> testCases, IMessageSink executionMessageSink, ITestFrameworkExecutionOptions executionOptions)
        {
            TestReport.Clear();
            using var runner = new Runner(TestAssembly, testCases, DiagnosticMessageSink, executionMessageSink, executionOptions);
            await runner.RunAsync();
        }
    }

    private sealed class Runner(ITestAssembly assembly, IEnumerable<IXunitTestCase> cases, IMessageSink diagnostics, IMessageSink execution, ITestFrameworkExecutionOptions options)
        : XunitTestAssemblyRunner(assembly, cases, diagnostics, execution, options)
    {
        protected override Task BeforeTestAssemblyFinishedAsync()
        {
            Aggregator.Run(TestReport.Write);
            return base.BeforeTestAssemblyFinishedAsync();
        }
    }
}
