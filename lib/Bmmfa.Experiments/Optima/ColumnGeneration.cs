using Google.OrTools.LinearSolver;

namespace Bmmfa.Experiments;

/// <summary>P* under any matroid, as the best mixture of allocations. Each new allocation is the best reply to the current duals.</summary>
internal static class ColumnGeneration
{
    public static (List<(int[] Owners, double Share)> Mixture, double[] Duals) Solve(Instance instance)
    {
        using var solver = OrTools.Create("GLOP");
        var least = solver.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "");
        var whole = solver.MakeConstraint(1, 1);
        Constraint[] rows = [.. Enumerable.Range(0, instance.Agents).Select(_ => solver.MakeConstraint(double.NegativeInfinity, 0))];
        foreach (var row in rows) row.SetCoefficient(least, 1);
        solver.Objective().SetCoefficient(least, 1);
        solver.Objective().SetMaximization();

        var pricer = new AllocationSolver(instance.Problem(1));
        var columns = new List<(int[] Owners, Variable Share)>();
        double[] duals = [.. rows.Select(_ => 1.0)];
        for (double value = -1; ; value = least.SolutionValue())
        {
            var owners = new int[instance.Items];
            pricer.Maximise(Matrix.Of(instance.Agents, instance.Items, (i, e) => duals[i] * instance.Mean(i, e)), owners);
            double[] totals = Totals(instance, owners);
            if (totals.Zip(duals, (total, dual) => total * dual).Sum() <= value + 1e-10 || columns.Any(column => column.Owners.SequenceEqual(owners)))
                return ([.. columns.Select(column => (column.Owners, Share: column.Share.SolutionValue())).Where(column => column.Share > 1e-12)], duals);

            var share = solver.MakeNumVar(0, double.PositiveInfinity, "");
            whole.SetCoefficient(share, 1);
            for (int i = 0; i < rows.Length; i++) rows[i].SetCoefficient(share, -totals[i]);
            columns.Add((owners, share));
            LinearProgram.SolveExactly(solver);
            duals = [.. rows.Select(row => Math.Max(0, row.DualValue()))];
        }
    }

    /// <summary>Each agent's expected value from one allocation.</summary>
    public static double[] Totals(Instance instance, int[] owners)
    {
        var totals = new double[instance.Agents];
        foreach (var (e, i) in owners.Index())
            if (i != Problem.Nobody) totals[i] += instance.Mean(i, e);
        return totals;
    }

    /// <summary>How much of each item each agent gets from a mixture.</summary>
    public static double[,] Amounts(Instance instance, IEnumerable<(int[] Owners, double Weight)> mixture)
    {
        var amounts = new double[instance.Agents, instance.Items];
        foreach (var (owners, weight) in mixture)
            foreach (var (e, i) in owners.Index())
                if (i != Problem.Nobody) amounts[i, e] += weight;
        return amounts;
    }
}
