Check("Taking away any of the first three parts raises the shortfall.",
    ablation.Skip(1).Take(3).All(variant => Extra(variant).Low > 0));

var library = Runs(64).Race(new Scenario(random => Families.Picky(3, 6, random), 1000), Policies.Recommended)[0];
Check("The notebook's class loses what the library's policy does, unlike the class without its anchor.",
    Abs(Extra(library).Mean) < 3 && Extra(ablation[3]).Mean > 3, $"{Extra(library)}");

Check("In 26 rounds the recommended policy loses under two thirds of what the rota does, and Algorithm 1 does not.",
    learning.High < 2 / 3.0 && AgainstRota(Policies.Paper()).Low > 2 / 3.0);

var halves = new Evidence();
foreach (int k in Range(100)) halves.Add(k % 2);
Check("Fifty ones and fifty zeros give an index near 0.6, and a UCB near 0.9.",
    Abs(NarrowIndex(halves, Budget(4, 10_000)) - 0.6) < 0.02
    && Abs(0.5 + Algorithm1.Radius(0.5, 100, Log(4 * 12 * 10_000)) - 0.9) < 0.02);

double BestOf(Results results) => results.Min(result => result.Shortfall.Mean) / untuned.Shortfall.Mean;
Check("Of the tuned rivals, only Thompson sampling comes within half as much again.",
    BestOf(tuned[2]) < 1.5 && BestOf(tuned[0]) > 1.5 && BestOf(tuned[1]) > 1.5);

var fairCoins = Instance.Bernoulli([[0.5, 0.5, 0.5], [0.5, 0.5, 0.5], [0.5, 0.5, 0.5]]);
var evens = Runs(256).Race(new Scenario(fairCoins, 3000), Policies.Recommended, Policies.Rota());
Check("On fair coins, each policy looks bad by the measure that it does not even out.",
    evens[0].SurrogateShortfall.Low > evens[0].Shortfall.High && evens[1].SurrogateShortfall.High < evens[1].Shortfall.Low);
