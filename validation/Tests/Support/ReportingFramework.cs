using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

[assembly: TestFramework("SurfaceModes.Tests.ReportingFramework", "SurfaceModes.Tests")]

namespace SurfaceModes.Tests;

/// <summary>Writes the report once every test has ended, passed or not.</summary>
public sealed class ReportingFramework(IMessageSink sink) : XunitTestFramework(sink)
{
    // The runner finds every test, and then hands over those that its filter leaves.
    private static int found;

    protected override ITestFrameworkDiscoverer CreateDiscoverer(IAssemblyInfo assemblyInfo) =>
        new Discoverer(assemblyInfo, SourceInformationProvider, DiagnosticMessageSink);

    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class Discoverer(IAssemblyInfo assembly, ISourceInformationProvider source, IMessageSink sink)
        : XunitTestFrameworkDiscoverer(assembly, source, sink)
    {
        protected override bool FindTestsForMethod(
            ITestMethod testMethod,
            bool includeSourceInformation,
            IMessageBus messageBus,
            ITestFrameworkDiscoveryOptions discoveryOptions
        )
        {
            using var counter = new Counter(messageBus);
            return base.FindTestsForMethod(testMethod, includeSourceInformation, counter, discoveryOptions);
        }
    }

    private sealed class Counter(IMessageBus bus) : IMessageBus
    {
        public bool QueueMessage(IMessageSinkMessage message)
        {
            if (message is ITestCaseDiscoveryMessage)
                Interlocked.Increment(ref found);
            return bus.QueueMessage(message);
        }

        public void Dispose() { }
    }

    private sealed class Executor(AssemblyName name, ISourceInformationProvider source, IMessageSink sink)
        : XunitTestFrameworkExecutor(name, source, sink)
    {
        protected override async void RunTestCases(
            IEnumerable<IXunitTestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions
        )
        {
            using var runner = new Runner(
                TestAssembly,
                testCases,
                DiagnosticMessageSink,
                executionMessageSink,
                executionOptions
            );
            await runner.RunAsync();
        }
    }

    private sealed class Runner(
        ITestAssembly assembly,
        IEnumerable<IXunitTestCase> cases,
        IMessageSink diagnostics,
        IMessageSink execution,
        ITestFrameworkExecutionOptions options
    ) : XunitTestAssemblyRunner(assembly, cases, diagnostics, execution, options)
    {
        protected override async Task<RunSummary> RunTestCollectionsAsync(
            IMessageBus messageBus,
            CancellationTokenSource cancellationTokenSource
        )
        {
            string[] classes = [.. TestCases.Select(test => test.TestMethod.TestClass.Class.Name.Split('.')[^1])];
            if (classes.Length == 0)
                return new();

            var run = new TestRun(classes, IsWhole: classes.Length == found);
            Aggregator.Run(() => TestReport.Clear(run));
            var summary = await base.RunTestCollectionsAsync(messageBus, cancellationTokenSource);
            int passed = summary.Total - summary.Failed - summary.Skipped;
            Aggregator.Run(() => TestReport.Write(run with { Passed = passed, Failed = summary.Failed }));
            return summary;
        }
    }
}
