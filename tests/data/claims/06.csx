// What notebook 06 says without checking it in a cell. This runs after its last cell.

Check("On the small table the greedy algorithm scores 11, and the exact solver 17.",
    Total(small, Greedy(small, oneEach)) == 11 && Total(small, Exact(small, oneEach)) == 17);
Check("Under the budget, which is no matroid, the solver settles for 3.", found == 3);
Check("Under one boat, which is one, it finds 5.",
    Total(worth, Exact(worth, Matroid.FromOracle(pairs => pairs.Count(pair => pair.Item < 2) <= 1))) == 5);

// The figure of the regret.
{
    bool IsBelow(Result at) =>
        at.SurrogateRegret.Mean < Rate(at.Problem.Agents, at.Problem.Items, at.Problem.Horizon);

    Check("Both learners are below the rate at every size.",
        sweeps.All(sweep => policies[..2].All(policy => sweep.Of(policy).All(IsBelow))));
    Check("At the longest horizon, poorest first is not.", !IsBelow(sweeps[0].Of(policies[2])[^1]));
}

// Exercise 2.
{
    double[,] trap = { { 1.01, 1 }, { 1, 0 } };
    double part = Total(trap, Greedy(trap, oneEach)) / Total(trap, Exact(trap, oneEach));

    Check("The greedy algorithm can get barely half.", part is > 0.5 and < 0.51, part);
}

// Exercise 3, and the figure of the shares.
{
    double Price(int cap) => PStar(null) - PStar(Matroid.ItemsPerAgent(cap));
    double HeldByCy(int cap) =>
        Range(6).Sum(e => Optimum.Of(club.Under(Matroid.ItemsPerAgent(cap))).Share(2, e));

    Check("A cap of 3 is free, and a cap of 2 is not.", Price(3) < 1e-9 && Price(2) > 0.1);
    Check("Cy fills a cap of 1 or 2, and needs fewer than 3 items.",
        Abs(HeldByCy(1) - 1) < 1e-6 && Abs(HeldByCy(2) - 2) < 1e-6 && HeldByCy(4) < 3);
}
