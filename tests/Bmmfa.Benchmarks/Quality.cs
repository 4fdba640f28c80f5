namespace Bmmfa.Benchmarks;

/// <summary>The recommended policy's shortfall against Algorithm 1's, as docs/recommended-policy.md reports it.</summary>
internal static class Quality
{
    private static readonly Simulation Many = new() { Replications = 256 };

    public static void Report(string[] files)
    {
        var cases = files.Length > 0
            ? files.Chunk(2).Select(pair => FromFile(pair[0], [.. pair[1].Split(':').Select(double.Parse)])).ToList()
            : [.. Directory.GetFiles(Path.Combine("tests", "data", "instances"), "*.csv").Order().Select(path => FromFile(path, [0, 1]))];
        AtTenThousand(cases);
        if (files.Length == 0)
        {
            cases.Add(("hard instance, 4×16", horizon => new Scenario(random => Adversary.Random(4, 4, LowerBound.Gap(horizon), random).Instance, horizon)));
            AtTenThousand([.. Fresh()]);
        }
        AcrossHorizons(cases);
    }

    private static (string Name, Func<int, Scenario> At) FromFile(string path, double[] scale)
    {
        var instance = RatingsFile.Read(path, new() { Scale = new(scale[0], scale[1]), MissingIsZero = true });
        return (Path.GetFileNameWithoutExtension(path), horizon => new Scenario(instance, horizon));
    }

    /// <summary>Families in which every run draws its own instance.</summary>
    private static IEnumerable<(string, Func<int, Scenario>)> Fresh() => new (string Name, Func<Random, Instance> Draw)[]
    {
        ("uniform 3×7", random => Families.Uniform(3, 7, random)), ("uniform 12×30", random => Families.Uniform(12, 30, random)),
        ("scarce 15×4", random => Families.Uniform(15, 4, random)), ("picky 6×15", random => Families.Picky(6, 15, random)),
        ("sparse 4×40", random => Families.Sparse(4, 40, random)), ("correlated 5×10", random => Families.Correlated(5, 10, random)),
        ("near ties 5×20", random => Families.NearTies(5, 20, random)),
        ("uniform 3×8, cap of 2", random => Families.Uniform(3, 8, random).Under(Matroid.ItemsPerAgent(2))),
    }.Select(family => (family.Name, (Func<int, Scenario>)(horizon => new Scenario(family.Draw, horizon))));

    private static void AtTenThousand(List<(string Name, Func<int, Scenario> At)> cases)
    {
        Harness.Headings("T = 10,000", "Algorithm 1", "recommended", "ratio", "anytime: ratio", "tuned Algorithm 1: ratio", "surrogate shortfall: ratio", "worst run: Algorithm 1, recommended");
        var ratios = new List<double[]>();
        foreach (var (name, at) in cases)
        {
            var race = Many.Race(at(10_000), Policies.Paper(), Policies.Recommended, Policies.Anytime, Tuned(at(10_000)));
            double Shortfall(int k) => race[k].Shortfall.Mean;
            ratios.Add([Shortfall(0) / Shortfall(1), Shortfall(0) / Shortfall(2), Shortfall(3) / Shortfall(1), race[0].SurrogateShortfall.Mean / race[1].SurrogateShortfall.Mean]);
            Harness.Row([name, race[0].Shortfall, race[1].Shortfall, .. ratios[^1].Select(ratio => $"{ratio:F1}"),
                $"{race[0].Samples(Quantity.Shortfall).Max():F0}, {race[1].Samples(Quantity.Shortfall).Max():F0}"]);
        }
        Harness.Row(["geometric mean", "", "", .. Enumerable.Range(0, 4).Select(k => $"{ratios.Select(row => row[k]).GeometricMean():F1}"), ""]);
    }

    /// <summary>The best ε and C_rad on a grid, chosen on another seed so that the choice does not fit the noise.</summary>
    private static LearningPolicy Tuned(Scenario scenario)
    {
        LearningPolicy[] grid = [.. from epsilon in (double[])[0.01, 0.03, 0.1, 0.2, 0.4]
                                    from radius in (double[])[0.1, 0.3, 0.6, 1, 2, 4]
                                    select Policies.Paper(new() { Epsilon = epsilon, CRad = radius }).Named($"{epsilon} {radius}")];
        return grid[(Many with { Replications = 64, Seed = 2 }).Race(scenario, grid).Index().MinBy(result => result.Item.Shortfall.Mean).Index];
    }

    private static void AcrossHorizons(List<(string Name, Func<int, Scenario> At)> cases)
    {
        Harness.Headings("ratio at", "T = 10³", "10⁴", "10⁵", "10⁶", "slope of recommended in T");
        foreach (var (name, at) in cases)
        {
            var sweep = Many.Sweep("T", [1000, 10_000, 100_000, 1_000_000], at, Policies.Paper(), Policies.Recommended);
            Harness.Row([name, .. sweep.Chunk(2).Select(pair => $"{pair[0].Shortfall.Mean / pair[1].Shortfall.Mean:F1}"), sweep.Of(Policies.Recommended).Slope(Quantity.Shortfall)]);
        }
    }
}
