// Lists the types, functions and methods of the files named on standard input, as go/parser reads them.
package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"path/filepath"
)

type entry struct {
	Path  string `json:"path"`
	Name  string `json:"name"`
	Owner string `json:"owner,omitempty"`
}

// The name of a receiver's type is its first identifier, whatever stands around it.
func receiverName(receiver ast.Expr) (name string) {
	ast.Inspect(receiver, func(node ast.Node) bool {
		if identifier, ok := node.(*ast.Ident); ok && name == "" {
			name = identifier.Name
		}
		return name == ""
	})
	return name
}

// A method on an alias belongs to the type that the alias stands for.
func noteAliases(folder string, file *ast.File, aliases map[[2]string]string) {
	for _, declaration := range file.Decls {
		if group, ok := declaration.(*ast.GenDecl); ok {
			for _, spec := range group.Specs {
				if alias, ok := spec.(*ast.TypeSpec); ok && alias.Assign.IsValid() {
					if target, ok := alias.Type.(*ast.Ident); ok {
						aliases[[2]string{folder, alias.Name.Name}] = target.Name
					}
				}
			}
		}
	}
}

func entriesOf(path string, file *ast.File) (entries []entry) {
	add := func(name *ast.Ident, owner string) {
		if name.Name != "_" && owner != "_" {
			entries = append(entries, entry{path, name.Name, owner})
		}
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.File, *ast.GenDecl:
			return true
		case *ast.FuncDecl:
			if node.Recv == nil {
				add(node.Name, "")
			} else if len(node.Recv.List) > 0 {
				add(node.Name, receiverName(node.Recv.List[0].Type))
			}
		case *ast.TypeSpec:
			add(node.Name, "")
			if body, ok := node.Type.(*ast.InterfaceType); ok {
				for _, field := range body.Methods.List {
					for _, name := range field.Names {
						add(name, node.Name.Name)
					}
				}
			}
		}
		return false
	})
	return entries
}

func main() {
	var paths []string
	if err := json.NewDecoder(os.Stdin).Decode(&paths); err != nil {
		log.Fatal(err)
	}
	entries, unreadable := []entry{}, []string{}
	aliases := map[[2]string]string{}
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(os.Args[1], path), nil, 0)
		if err != nil {
			unreadable = append(unreadable, path)
		} else {
			entries = append(entries, entriesOf(path, file)...)
			noteAliases(filepath.Dir(path), file, aliases)
		}
	}
	for index, found := range entries {
		if target, ok := aliases[[2]string{filepath.Dir(found.Path), found.Owner}]; ok {
			entries[index].Owner = target
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(map[string]any{"entries": entries, "unreadable": unreadable}); err != nil {
		log.Fatal(err)
	}
}
