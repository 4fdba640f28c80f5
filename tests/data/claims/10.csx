{
    var withoutRook = new double[3, 3];
    foreach (int i in Range(3))
        foreach (int e in Range(3))
            withoutRook[i, e] = club.Mean(i, e);
    double onTheirOwn = Optimum.Of(Instance.Bernoulli(withoutRook)).PStar;
    double leximin = Optimum.Of(club).Totals.Take(3).Min();
    Check("With leximin shares the other three get 7/8, as they would on their own.",
        Abs(leximin - 0.875) < 1e-9 && Abs(onTheirOwn - 0.875) < 1e-9, $"{leximin} and {onTheirOwn}");
    Check("One item each reaches P* too, but gives Pim 3/4.",
        Abs(Range(4).Min(i => club.Mean(i, i)) - Optimum.Of(club).PStar) < 1e-9 && club.Mean(1, 1) == 0.75);

    Check("The recommended policy's welfare is over 95% of T·P*.", learning.Low > 95, learning);
    Check("Neither poorest first's nor the rota's is.", balancing.High < 95 && Percent(Policies.Rota()).High < 95);
    Check("The other two learners beat poorest first as well.",
        Min(Percent(Policies.HeadStart).Low, Percent(Policies.Paper()).Low) > balancing.High);
    Check("Silence at random gains a little.", Gain(2).Low > 1, Gain(2));

    double favourite = Range(ratings.Agents).Min(i => Range(ratings.Items).Max(e => ratings.Mean(i, e)));
    double capped = Optimum.Of(ratings.Under(Matroid.ItemsPerAgent(1))).PStar;
    Check("With one item each, P* is the worst of the favourites' means, and without that cap it is more.",
        Abs(capped - favourite) < 1e-9 && optimum.PStar > favourite, $"{capped} and {optimum.PStar}");
}
