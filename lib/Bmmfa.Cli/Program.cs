using System.Text;
using Bmmfa.Cli;
using Bmmfa.Cli.Runner;

if (args is [KernelServer.Switch, var prefix]) await KernelServer.ServeAsync(prefix);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var terminal = new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsErrorRedirected);
return await Tool.RunAsync(args, terminal);
