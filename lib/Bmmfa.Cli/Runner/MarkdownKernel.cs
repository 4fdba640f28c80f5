using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using InteractiveKernel = Microsoft.DotNet.Interactive.Kernel;

namespace Bmmfa.Cli;

/// <summary>Shows the text after <c>#!markdown</c>.</summary>
internal sealed class MarkdownKernel() : InteractiveKernel("markdown"), IKernelCommandHandler<SubmitCode>
{
    public Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        context.DisplayAs(command.Code.Trim(), "text/markdown");
        return Task.CompletedTask;
    }
}
