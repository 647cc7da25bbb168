namespace SurfaceModes.Tests;

public class BrowserTests : Scratch
{
    private static readonly Lazy<string> Report = new(Render);

    [BrowserFact]
    public async Task A_case_folds_open_by_mouse_and_by_keyboard()
    {
        await using var browser = await OpenReport();
        Assert.Equal(["poor"], await browser.Visible(".case[open]"));
        Assert.False(await browser.Ask<bool>("document.querySelector('#case-sphere table').checkVisibility()"));

        await browser.Tab.ClickAsync("#case-sphere summary");
        Assert.True(await browser.Ask<bool>("document.querySelector('#case-sphere table').checkVisibility()"));

        // From the last button of the filter, one tab reaches the first case.
        await browser.Tab.FocusAsync("button[name=fold]");
        await browser.Tab.Keyboard.PressAsync("Enter");
        await browser.Tab.Keyboard.PressAsync("Tab");
        await browser.Tab.Keyboard.PressAsync("Enter");
        Assert.Equal(["prolate-1.5"], await browser.Visible(".case[open]"));
    }

    [BrowserFact]
    public async Task The_filter_goes_by_name_family_and_verdict_together()
    {
        await using var browser = await OpenReport();
        await browser.Tab.TypeAsync("input[name=text]", "PRO\n");
        Assert.Equal(["prolate-1.5", "prolate-2"], await browser.Visible());

        await browser.Tab.SelectAsync("select[name=verdict]", "limit");
        Assert.Equal(["prolate-1.5"], await browser.Visible());
        Assert.Equal("1 of 6 shown", await browser.Ask<string>("document.querySelector('output').value"));

        await browser.Tab.SelectAsync("select[name=family]", "sphere");
        Assert.Empty(await browser.Visible(".case, .family"));
    }

    [BrowserFact]
    public async Task A_link_opens_its_case_even_if_that_is_filtered_away()
    {
        await using var browser = await OpenReport("#case-sphere");
        Assert.Equal(["sphere", "poor"], await browser.Visible(".case[open]"));
        Assert.InRange(
            await browser.Ask<double>("document.getElementById('case-sphere').getBoundingClientRect().top"),
            -1,
            1
        );

        await browser.Tab.SelectAsync("select[name=verdict]", "fail");
        await browser.Tab.ClickAsync("li a[href='#case-prolate-1.5']");
        Assert.Contains("prolate-1.5", await browser.Visible(".case[open]"));
    }

    [BrowserFact]
    public async Task The_filter_is_kept_after_a_link_and_the_way_back()
    {
        await using var browser = await OpenReport();
        await browser.Tab.TypeAsync("input[name=text]", "sphere");
        await browser.Tab.ClickAsync("li a[href='#case-prolate-1.5']");
        Assert.Equal(["prolate-1.5", "sphere"], await browser.Visible());

        await browser.Tab.GoBackAsync();
        await browser.Tab.WaitForExpressionAsync("document.querySelector('output').value == '1 of 6 shown'");
        Assert.Equal(["sphere"], await browser.Visible());

        await browser.Tab.GoToAsync("data:text/html,elsewhere");
        await browser.Tab.GoBackAsync();
        Assert.Equal(["sphere"], await browser.Visible());
        await browser.Tab.ReloadAsync();
        Assert.Equal("sphere", await browser.Ask<string>("document.querySelector('input[name=text]').value"));
    }

    [BrowserFact]
    public async Task A_link_to_a_table_opens_its_case_at_that_table()
    {
        const string table = "case-four-bumps--three-brightest-resonances-against-MNPBEM-boundary";
        await using var browser = await OpenReport("#" + table);
        Assert.Equal(["four-bumps", "poor"], await browser.Visible(".case[open]"));
        Assert.InRange(
            await browser.Ask<double>($"document.getElementById('{table}').getBoundingClientRect().top"),
            -1,
            1
        );
    }

    [BrowserFact]
    public async Task A_row_that_got_worse_is_marked_with_its_own_errors()
    {
        await using var browser = await OpenReport();
        const string cells = "[...document.querySelectorAll('tr.marked .lead')].map(cell => cell.textContent)";
        Assert.Equal(["7", "3.8e-6", "3.8e-5", "WORSE"], await browser.Ask<string[]>(cells));
        Assert.Contains("the error at 7: was 3.8e-6, is 3.8e-5", await browser.Text());
    }

    [BrowserFact]
    public async Task The_first_screen_has_few_curves_and_counts_that_agree()
    {
        await using var browser = await OpenReport();
        const string keys = "Math.max(...[...document.querySelectorAll('.legend')].map(list => list.children.length))";
        Assert.InRange(await browser.Ask<int>(keys), 2, ErrorPlots.MostCurves + 1);
        Page.HasInOrder("1 finding.*reproduce, in 1 finding.*Our result, in 1 finding", await browser.Text());
    }

    [BrowserFact]
    public async Task A_failing_solvers_page_names_the_entries_and_reads_well_everywhere()
    {
        const string rows =
            "case,unknowns,quantity,permittivity,re,im\n"
            + "sphere,100,alpha_xx,4,101,0\nsphere,100,alpha_zz,4,120,0\n"
            + "sphere,400,alpha_xx,4,99,0\nsphere,400,alpha_zz,4,110,0\n";
        Run("certify", "--results", Save("results.csv", rows), "--out", PathTo("out")).Exits(1);
        await using var browser = await Browser.Open(PathTo("out/report.html"));
        string text = await browser.Text();
        Assert.DoesNotContain("Shows: nothing", text);
        Assert.Matches(@"400\s+alpha_zz\s+110\s+98.17477\s+1.2e-1\s+8.5e-2", text);
        await Inspect(browser, "other-solver");
    }

    [BrowserFact]
    public async Task A_long_chains_page_says_what_was_computed_and_warns()
    {
        const string study =
            "shape.semi_axes = [5, 5, 5]\n[ensemble]\nparticles = 4\nmaterial = 'silver'\nmedium = 1.47\n"
            + "wavelengths = { from = 380, to = 480, step = 4 }\nchain = { count = 5, spacing = 15 }";
        Run("ensemble", Save("study.toml", study), "--out", PathTo("out")).Exits(0);
        await using var browser = await Browser.Open(PathTo("out/report.html"));
        const string warnings = "[...document.querySelectorAll('.warning')].map(each => each.innerText)";
        Assert.Collection(
            await browser.Ask<string[]>(warnings),
            first => Assert.StartsWith("Warning: Transmissions over the whole range", first),
            second => Assert.StartsWith("Warning: At single points of the range", second),
            third => Assert.StartsWith("Warning: The chain is too long", third)
        );
        Page.HasInOrder(
            @"15 nm apart.*silver.*1.47.*height 0.2 ± 0.1 nm.*decay length \(nm\).*ideal chain: [\d.]+ nm",
            await browser.Text()
        );
        await Inspect(browser, "chain");
    }

    [BrowserFact]
    public async Task Without_scripts_every_case_is_there_and_the_filter_is_not()
    {
        await using var browser = await OpenReport();
        await browser.Tab.SetJavaScriptEnabledAsync(false);
        await browser.Tab.ReloadAsync();
        Assert.Equal(6, (await browser.Visible(".case, #filter")).Length);
    }

    [BrowserFact]
    public async Task The_report_reads_well_everywhere()
    {
        await using var browser = await OpenReport();
        await browser.Photograph("report-folded");
        await browser.Tab.ClickAsync("button[name=unfold]");
        await Inspect(browser, "report");
    }

    [BrowserFact]
    public async Task An_ensembles_page_reads_well_everywhere()
    {
        const string study =
            "shape.semi_axes = [4, 4, 6]\n[ensemble]\nparticles = 40\nmethod = 'auto'\n"
            + "material = 'silver'\nmedium = 1.47\n"
            + "sweep = { scales = [0.2, 0.5, 1], share = 0.9, shift = 0.05, angle = 0.1 }";
        Run("ensemble", Save("study.toml", study), "--out", PathTo("out")).Exits(0);
        await using var browser = await Browser.Open(PathTo("out/report.html"));
        Page.HasInOrder(
            "A case is.*silver.*1.47.*4 random bumps.*largest. takes.*two thirds. is",
            await browser.Text()
        );
        await Inspect(browser, "ensemble");
    }

    [BrowserFact]
    public async Task The_modes_are_drawn_and_turn_by_mouse_and_by_keyboard()
    {
        const string pair = "[[bodies]]\nposition = [-1.1, 0, 0]\n[[bodies]]\nposition = [1.1, 0, 0]\n";
        const string pictures = "[...document.querySelectorAll('canvas')].map(canvas => canvas.toDataURL())";
        const string drawn = "new Promise(done => requestAnimationFrame(() => done(true)))";
        Run("modes", Save("pair.toml", pair), "--count", "3", "--dark", "3", "--out", PathTo("out")).Exits(0);
        await using var browser = await Browser.Open(PathTo("out/modes.html"));
        async Task<string[]> After(Task action)
        {
            await action;
            await browser.Ask<bool>(drawn);
            return await browser.Ask<string[]>(pictures);
        }

        string[] first = await After(browser.Photograph("modes"));
        Assert.Equal(6, first.Distinct().Count());

        await browser.Tab.HoverAsync("canvas");
        await browser.Tab.Mouse.DownAsync();
        await browser.Tab.Mouse.MoveAsync(400, 400);
        Assert.Empty(first.Intersect(await After(browser.Tab.Mouse.UpAsync())));
        Assert.Equal(first, await After(browser.Tab.ClickAsync("#reset")));

        await browser.Tab.FocusAsync("canvas");
        Assert.Empty(first.Intersect(await After(browser.Tab.Keyboard.PressAsync("ArrowLeft"))));
        await browser.Resize(360);
        Assert.True(await browser.Ask<int>("document.documentElement.scrollWidth - innerWidth") <= 0);
    }

    [BrowserFact]
    public async Task The_pages_of_sweeps_and_of_sources_read_well_everywhere()
    {
        string rod = Save("rod.toml", "[shape]\nrod = { diameter = 20, length = 50 }\n");
        string[] light = ["--material", "gold", "--from", "450", "--to", "750", "--step", "10"];
        (string Name, string Page, string[] Command)[] jobs =
        [
            ("resonances", "sweep", ["sweep", rod, "--vary", "shape.rod.length=10:50:10"]),
            ("peaks", "sweep", ["sweep", rod, "--vary", "shape.rod.length=10:50:10", .. light]),
            ("emitter", "spectrum", ["spectrum", rod, "--emitter", "0,0,30", .. light]),
            ("electron", "spectrum", ["spectrum", rod, "--electron", "15,0", .. light]),
            ("loss", "loss", ["loss-map", rod, "--energy", "2.2", "--points", "12", .. light[..2]]),
        ];
        foreach (var (name, page, command) in jobs)
        {
            Run([.. command, "--out", PathTo(name)]).Exits(0);
            await using var browser = await Browser.Open(PathTo($"{name}/{page}.html"));
            await Inspect(browser, name);
        }
    }

    [BrowserFact]
    public async Task A_spectrums_page_reads_well_everywhere()
    {
        string rod = Save("rod.toml", "shape.semi_axes = [8, 8, 20]");
        Run("spectrum", rod, "--material", "gold", "--from", "400", "--to", "800", "--out", PathTo("out")).Exits(0);
        await using var browser = await Browser.Open(PathTo("out/spectrum.html"));
        await Inspect(browser, "spectrum");
    }

    private static async Task Inspect(Browser browser, string name)
    {
        const string background = "getComputedStyle(document.body).backgroundColor";
        const string overflow = "document.documentElement.scrollWidth - innerWidth";
        const string inkOfPlots = "getComputedStyle(document.querySelector('figure text')).fill";
        const string cutOff = """
            [...document.querySelectorAll('figure text, .legend span')].filter(label => {
                const box = label.getBoundingClientRect(), frame = label.closest('figure').getBoundingClientRect();
                return box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1;
            }).map(label => label.textContent)
            """;
        const string undecodable = """
            Promise.allSettled([...document.querySelectorAll('image')].map(image => image.decode()))
                .then(results => results.filter(result => result.status !== 'fulfilled').length)
            """;
        const string tablesWithNoLink = """
            [...document.querySelectorAll('table')].map(table => table.closest('.table'))
                .filter(box => box.querySelector('.link').hash !== '#' + box.id).length
            """;
        const string outOfSight = """
            [...document.querySelectorAll('th')]
                .filter(title => ['N', 'unknowns', 'error', 'error now', 'verdict'].includes(title.textContent))
                .filter(title => title.getBoundingClientRect().right > innerWidth)
                .map(title => title.closest('.table').id)
            """;

        // Each key has the colour and the dashes of a line or a marker of its plot.
        const string strayKeys = """
            [...document.querySelectorAll('.legend path')].filter(key => {
                const look = mark => `${getComputedStyle(mark).stroke} ${getComputedStyle(mark).strokeDasharray}`;
                const kind = key.matches('.line') ? 'polyline' : 'circle, ellipse, rect, polygon, polyline';
                const marks = key.closest('figure').firstElementChild.querySelectorAll(kind);
                return ![...marks].some(mark => look(mark) === look(key));
            }).map(key => key.closest('li').textContent)
            """;

        Assert.Equal(0, await browser.Ask<int>(tablesWithNoLink));
        Assert.Empty(await browser.Ask<string[]>(strayKeys));
        Assert.Equal(0, await browser.Ask<int>(undecodable));
        await browser.Photograph(name);
        foreach (int width in (int[])[1240, 390, 360])
        {
            await browser.Resize(width);
            Assert.True(await browser.Ask<int>(overflow) <= 0, "The page is wider than the window.");
            Assert.Empty(await browser.Ask<string[]>(cutOff));
            Assert.Empty(await browser.Ask<string[]>(outOfSight));
        }

        await browser.Darken("screen");
        Assert.Equal("rgb(20, 23, 27)", await browser.Ask<string>(background));
        Assert.Equal("rgb(228, 231, 235)", await browser.Ask<string>(inkOfPlots));
        await browser.Photograph(name + "-phone-dark");

        // Paper is white, whatever the screen is.
        await browser.Darken("print");
        Assert.Equal("rgb(255, 255, 255)", await browser.Ask<string>(background));
        Assert.Empty(await browser.Visible("#filter"));
        await browser.Print(name);
    }

    // A run with a pass, a known limit, a failure, a loss and a finding.
    private static string Render()
    {
        CaseResult[] sound =
        [
            .. ((string[])["prolate-1.5", "prolate-2", "sphere", "four-bumps"])
                .Select(CaseLibrary.BuiltIn)
                .Select(CaseRunner.Run),
        ];
        var poor = CaseFile.From(
            TomlDocument.Parse(CertifyTests.Case.Replace("1e-4", "1e-9", StringComparison.Ordinal), "poor.toml")
        );
        var claim = Samples.Claim(ClaimStatus.NotReproduced, Samples.InRange(1.2, 0, 2));
        var run = Certificate.Of([
            .. sound,
            CaseRunner.Run(poor) with
            {
                Rerun = "surfmodes certify poor.toml",
            },
            claim,
        ]);

        var check = sound[1].Checks[0];
        var better = check with
        {
            Rows = [.. check.Rows.Select(row => row.Resolution == 7 ? row with { Error = row.Error / 10 } : row)],
        };
        var baseline = Certificate.Of([sound[1] with { Checks = [better] }]);
        return HtmlReport.Of(run with { Baseline = new Comparison(baseline, run).ToResult("baseline.json") });
    }

    private Task<Browser> OpenReport(string fragment = "") => Browser.Open(Save("report.html", Report.Value), fragment);
}
