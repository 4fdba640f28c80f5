using System.Text;
using Bmmfa.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await Tool.RunAsync(args, new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsErrorRedirected));
