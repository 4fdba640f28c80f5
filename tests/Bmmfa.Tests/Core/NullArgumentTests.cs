using System.Reflection;

namespace Bmmfa.Tests;

/// <summary>A cell has no nullable checks, so a null must be refused by name where it enters the library.</summary>
public class NullArgumentTests
{
    private static readonly Instance Example = Families.Uniform(2, 2, new Random(1));

    private static readonly object[] Samples =
    [
        2, 2L, 0.5, true, "name", Example, Example.Problem(2), Example.Means(), new Random(1), Policies.Uniform,
        new Algorithm1(Example.Problem(2)), new Func<Problem, Random, ILearner>((problem, _) => new Algorithm1(problem)),
        (int[])[0, 1], (string[])["a", "b"], (double[])[1, 2],
    ];

    [Fact]
    public void EveryConstructorAndFactory_RefusesANull()
    {
        var types = new[] { typeof(Instance), typeof(Simulation) }.SelectMany(type => type.Assembly.ExportedTypes);
        var calls = from type in types
                    where !type.IsAbstract || type.IsSealed || type == typeof(Matroid)
                    from member in type.GetMethods(BindingFlags.Public | BindingFlags.Static).Concat<MethodBase>(type.GetConstructors())
                    where !member.ContainsGenericParameters && !member.Name.StartsWith("op_", StringComparison.Ordinal)
                    from parameter in member.GetParameters()
                    where !parameter.ParameterType.IsValueType
                    where new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.NotNull
                    select (Name: $"{type.Name}.{member.Name}({parameter.Name})", Error: CallWithNull(member, parameter));
        var results = calls.ToList();
        Assert.True(results.Count > 40);
        string[] careless = [.. results.Where(call => call.Error is NullReferenceException).Select(call => call.Name)];
        Assert.True(careless.Length == 0, string.Join(", ", careless));
    }

    private static Exception? CallWithNull(MethodBase member, ParameterInfo missing)
    {
        object? Argument(ParameterInfo parameter) => parameter.Position == missing.Position ? null
            : parameter.HasDefaultValue ? parameter.DefaultValue
            : Array.Find(Samples, parameter.ParameterType.IsInstanceOfType);
        object?[] arguments = [.. member.GetParameters().Select(Argument)];
        return Record.Exception(() => member is ConstructorInfo constructor ? constructor.Invoke(arguments) : member.Invoke(null, arguments))
            ?.GetBaseException();
    }
}
