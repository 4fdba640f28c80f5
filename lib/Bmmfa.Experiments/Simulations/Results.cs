using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Bmmfa.Model;
using Microsoft.Data.Analysis;

namespace Bmmfa.Experiments;

/// <summary>The results of a race or a sweep: one for each value of the parameter and each policy, in that order.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is read in notebooks, where the plain name is clearer.")]
public sealed class Results : IReadOnlyList<Result>
{
    private readonly Result[] _results;

    internal Results(string parameter, IEnumerable<Result> results) => (Parameter, _results) = (parameter, [.. results]);

    /// <summary>The name of what was swept.</summary>
    public string Parameter { get; }

    /// <summary>The policies' names.</summary>
    public IReadOnlyList<string> Policies => [.. _results.Select(result => result.Policy).Distinct()];

    /// <inheritdoc/>
    public int Count => _results.Length;

    /// <inheritdoc/>
    public Result this[int index] => _results[index];

    /// <summary>One policy's results.</summary>
    public Results Of(string policy)
    {
        Require.That(Policies.Contains(policy), $"There are no results for '{policy}', only for {string.Join(", ", Policies)}.");
        return new(Parameter, _results.Where(result => result.Policy == policy));
    }

    /// <summary>One policy's results.</summary>
    public Results Of(Policy policy) => Of(policy.Name);

    /// <summary>
    /// The least-squares slope of ln(quantity) on ln(parameter), for one policy's results. It is NaN if a mean or a
    /// parameter is not positive. Its error comes from the replications by the delta method, so it covers sampling
    /// noise but not curvature.
    /// </summary>
    public Estimate Slope(Quantity quantity)
    {
        Require.That(Policies.Count == 1, $"A slope is one policy's: choose it with Of, from {string.Join(", ", Policies)}.");
        Require.That(_results.DistinctBy(result => result.Parameter).Count() > 1, $"A slope needs at least two values of {Parameter}.");
        var slope = Estimate.Slope(_results.Select(result => result.Parameter), _results.Select(result => result[quantity]));
        if (double.IsNaN(slope.Mean)) return slope;

        // The points share their runs' random values, so the error comes from each run's effect on the whole slope.
        double[] weights = Estimate.SlopeWeights([.. _results.Select(result => Math.Log(result.Parameter))]);
        var points = _results.Zip(weights, (result, weight) =>
            (Factor: weight / result[quantity].Mean, Samples: result.Samples(quantity))).ToList();
        var effects = Enumerable.Range(0, slope.Samples).Select(run => points.Sum(point => point.Factor * point.Samples[run]));
        return Estimate.Of(effects) with { Mean = slope.Mean };
    }

    /// <summary>A row for each result: its settings, its optima, and each quantity with its standard error.</summary>
    public DataFrame ToDataFrame()
    {
        DoubleDataFrameColumn Real(string name, Func<Result, double> value) => new(name, _results.Select(value));
        Int32DataFrameColumn Whole(string name, Func<Result, int> value) => new(name, _results.Select(value));
        return new DataFrame([
            new StringDataFrameColumn("policy", _results.Select(r => r.Policy)), Real("parameter", r => r.Parameter),
            Whole("agents", r => r.Problem.Agents), Whole("items", r => r.Problem.Items), Whole("horizon", r => r.Problem.Horizon),
            Whole("replications", r => r.Replications), new Int64DataFrameColumn("seed", _results.Select(r => r.Seed)),
            Real("pStar", r => r.PStar), Real("optMuLower", r => r.OptMu.Lower), Real("optMuUpper", r => r.OptMu.Upper),
            .. Enum.GetValues<Quantity>().SelectMany<Quantity, DataFrameColumn>(quantity =>
            {
                string name = System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(quantity.ToString());
                return [Real(name, r => r[quantity].Mean), Real(name + "Error", r => r[quantity].StandardError)];
            })]);
    }

    /// <inheritdoc/>
    public IEnumerator<Result> GetEnumerator() => _results.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
